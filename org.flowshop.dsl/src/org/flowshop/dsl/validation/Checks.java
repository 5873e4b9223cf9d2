package org.flowshop.dsl.validation;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.Reference;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Spelling;

/** The checks that every part of a file needs: numbers, known words, names and repeats. */
final class Checks {
    /** Sharing equal times keeps a large shop small; beyond this many, there is little left to share. */
    private static final int MOST_SHARED = 50_000;

    private final DiagnosticCollector findings;
    private final boolean whole;
    private final Map<String, Optional<Fuzzy>> shared = new HashMap<>();

    Checks(DiagnosticCollector findings) {
        this.findings = findings;
        this.whole = findings.errors() == 0;
    }

    DiagnosticCollector findings() {
        return findings;
    }

    /** False after a syntax error, when a name that seems unknown or missing may be in the broken statement. */
    boolean isWhole() {
        return whole;
    }

    void error(Span span, String message, Fix... fixes) {
        findings.error(span, message, fixes);
    }

    /** A time, or nothing for a skip and for a bad one. Only a problem pays for finding the place. */
    Optional<Fuzzy> time(String token, Supplier<Span> place) {
        Optional<Fuzzy> known = shared.getOrDefault(token, Optional.empty());
        if (known.isPresent() || Literals.isSkip(token)) {
            return known;
        }
        Optional<Fuzzy> time = literal(() -> Literals.time(token), place);
        if (time.isPresent() && shared.size() < MOST_SHARED) {
            shared.put(token, time);
        }
        return time;
    }

    Optional<BigDecimal> amount(EObject owner, String feature, String what) {
        return literal(() -> Literals.amount(text(owner, feature), what), () -> TextLocations.of(owner, feature));
    }

    Optional<Long> whole(EObject owner, String feature, String what, long least, long most) {
        return literal(
                () -> Literals.whole(text(owner, feature), what, least, most), () -> TextLocations.of(owner, feature));
    }

    <T> Optional<T> literal(Supplier<T> reading, Supplier<Span> place) {
        try {
            return Optional.of(reading.get());
        } catch (BadLiteral bad) {
            // Past the last error that is kept, the place is not worth its search.
            Span token = findings.isFull() ? new Span(0, 0) : place.get();
            Span span = bad.part()
                    .map(part -> new Span(token.start() + part.start(), token.start() + part.end()))
                    .orElse(token);
            error(span, bad.problem(), replacing(span, bad.mended()));
            return Optional.empty();
        }
    }

    /** Builds one of the solver's values, which refuses what it cannot hold. */
    <T> Optional<T> build(EObject owner, Supplier<T> building) {
        try {
            return Optional.of(building.get());
        } catch (IllegalArgumentException refusal) {
            error(TextLocations.head(owner), String.valueOf(refusal.getMessage()));
            return Optional.empty();
        }
    }

    <T> Optional<T> choice(EObject owner, String feature, String what, List<T> choices, Function<T, String> id) {
        String word = text(owner, feature);
        Optional<T> chosen =
                choices.stream().filter(choice -> id.apply(choice).equals(word)).findFirst();
        if (chosen.isEmpty()) {
            List<String> ids = choices.stream().map(id).toList();
            Span span = TextLocations.of(owner, feature);
            error(span, Spelling.unknown(what, word, ids), replacing(span, Spelling.nearest(word, ids)));
        }
        return chosen;
    }

    /** Reports the reference that an object holds, which names nothing. */
    void unknown(EObject owner, Collection<String> known) {
        if (!whole) {
            return;
        }
        Reference reference = Reference.from(owner).orElseThrow();
        String noun = Declarations.noun(reference.feature().getEReferenceType());
        Optional<String> nearest = findings.isFull() ? Optional.empty() : Spelling.nearest(reference.name(), known);
        String advice = nearest.map(name -> "did you mean " + DiagnosticCollector.quote(name) + "?")
                .orElse("declare it, or correct the name");
        error(
                reference.span(),
                "unknown " + noun + " " + DiagnosticCollector.quote(reference.name()) + "; " + advice,
                replacing(reference.span(), nearest.map(Names::write)));
    }

    /** The first of the parts with each key; the others are errors. */
    <T extends EObject> List<T> once(List<T> parts, Function<T, String> key) {
        Map<String, T> first = new LinkedHashMap<>();
        for (T part : parts) {
            String what = key.apply(part);
            T earlier = first.get(what);
            if (earlier == null) {
                first.put(what, part);
            } else {
                Span span = TextLocations.of(part);
                error(span, what + " is already given" + onLine(earlier) + "; remove one", Fix.remove("Remove", span));
            }
        }
        return List.copyOf(first.values());
    }

    <T extends EObject> Optional<T> single(Class<T> type, List<? extends EObject> parts) {
        return once(Declarations.only(type, parts), this::keyword).stream().findFirst();
    }

    /** The first declaration of each name; the others are errors. */
    <T extends Named> Map<String, T> distinct(List<T> declarations) {
        Set<String> taken = declarations.stream().map(Named::getName).collect(Collectors.toSet());
        Map<String, T> first = new LinkedHashMap<>();
        for (T named : declarations) {
            String name = named.getName();
            T earlier = first.get(name);
            if (name.isBlank()) {
                error(TextLocations.name(named), "a name cannot be empty; write one between the quotes");
            }
            if (earlier == null) {
                first.put(name, named);
            } else if (!findings.isFull()) {
                Span span = TextLocations.name(named);
                String free = Names.write(Names.unused(name, taken::contains));
                String noun = Declarations.noun(named.eClass());
                String message = "the " + noun + " " + DiagnosticCollector.quote(name) + " is already declared"
                        + onLine(earlier);
                error(span, message + "; rename one", new Fix("Rename to " + free, new Edit(span, free)));
            }
        }
        return first;
    }

    String keyword(EObject part) {
        return "'" + TextLocations.head(part).of(findings.text()) + "'";
    }

    static Fix[] replacing(Span span, Optional<String> text) {
        return text.stream().map(mended -> Fix.replace(span, mended)).toArray(Fix[]::new);
    }

    private String onLine(EObject part) {
        return " on line " + (findings.lines().lineOf(TextLocations.head(part).start()) + 1);
    }

    private static String text(EObject owner, String feature) {
        return (String) owner.eGet(owner.eClass().getEStructuralFeature(feature));
    }
}
