package org.flowshop.dsl.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.dsl.Language;
import org.flowshop.dsl.editor.Proposal.Sort;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Slot;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.parser.TokenWalk;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.AlgorithmInfo;
import org.flowshop.solver.Parameter;
import org.flowshop.solver.Run;
import org.flowshop.solver.Solver;

/** Proposes what the grammar allows at a caret: keywords, the file's names, the solver's words, and templates. */
public final class Completion {
    private static final int MOST_NAMES = 500;

    private final String text;
    private final Solver solver;
    private final Span replaced;
    private final String typed;
    private final CompletionContext whole = new CompletionContext();
    private final CompletionContext before = new CompletionContext();
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Completion(String text, Span replaced, Solver solver) {
        this.text = text;
        this.solver = solver;
        this.replaced = replaced;
        this.typed = replaced.of(text).replaceFirst("^\"", "").toLowerCase(Locale.ROOT);
    }

    public static List<Proposal> at(String text, int caret, Solver solver) {
        return begun(text, caret)
                .map(span -> new Completion(text, span, solver).propose())
                .orElse(List.of());
    }

    /** The part of a word or name that stands before the caret; nothing, within a comment or a fuzzy time. */
    private static Optional<Span> begun(String text, int caret) {
        Scanner scanner = new Scanner(text.substring(0, caret));
        for (Token token = scanner.next(); token.kind() != TokenKind.END; token = scanner.next()) {
            if (token.end() == caret) {
                return switch (token.kind()) {
                    case WORD, NUMBER -> Optional.of(token.span());
                    case STRAY -> Optional.of(token.span()).filter(span -> text.charAt(span.start()) == '"');
                    case COMMENT, STRING -> Optional.empty();
                    default -> Optional.of(new Span(caret, caret));
                };
            }
        }
        return Optional.of(new Span(caret, caret));
    }

    private List<Proposal> propose() {
        TokenWalk.over(Language.automaton(), text, whole);
        List<Slot> expected = TokenWalk.over(Language.automaton(), text.substring(0, replaced.start()), before);
        if (expected.isEmpty() && startsLine()) {
            expected = Language.automaton().start().followers();
        }
        for (Slot slot : expected) {
            if (slot.isKeyword()) {
                add(slot.keyword(), slot.keyword(), Sort.KEYWORD, Help.keyword(slot.keyword()));
                if (slot.opens("Statement")) {
                    template(slot.keyword());
                }
            } else {
                fill(slot.feature());
            }
        }
        return proposals.values().stream()
                .sorted(Comparator.comparing(Proposal::sort))
                .toList();
    }

    private void fill(String feature) {
        Help.words(feature, solver).forEach((word, help) -> add(word, Names.write(word), Sort.TERM, help));
        switch (feature) {
            case "Operation.machine" -> names(unused(whole.machines), "A machine.");
            case "Setup.machine", "Ready.machine", "Queue.machine" -> names(whole.machines.stream(), "A machine.");
            case "Place.job" -> names(unused(whole.jobs), "A job that is not yet in this order.");
            case "Entrant.run" -> names(unused(whole.runs), "A run.");
            case "Sweep.run" -> names(whole.runs.stream(), "A run.");
            case "Family.family" -> names(whole.families.stream(), "A family.");
            case "Change.from", "Change.to" -> {
                names(whole.families.stream(), "A family.");
                names(whole.jobs.stream().filter(job -> !whole.jobsWithFamily.contains(job)), "A job with no family.");
            }
            case "Setting.parameter", "Sweep.parameter" -> parameters(feature.startsWith("Setting") ? " = " : "");
            case "Plain.text", "Share.choice" -> values(feature.startsWith("Plain"));
            default -> {}
        }
    }

    private Optional<AlgorithmInfo> algorithm() {
        return solver.algorithm(whole.algorithmOfRun.getOrDefault(before.run, Run.DEFAULT.algorithm()));
    }

    private void parameters(String suffix) {
        for (Parameter parameter : algorithm().map(AlgorithmInfo::parameters).orElse(List.of())) {
            if (!before.used.contains(parameter.name())) {
                add(parameter.name(), parameter.name() + suffix, Sort.TERM, Help.of(parameter));
            }
        }
    }

    private void values(boolean withDefault) {
        algorithm().flatMap(info -> info.parameter(before.parameter)).ifPresent(parameter -> {
            if (withDefault) {
                String usual = parameter.defaultValue().toString();
                add(usual, usual, Sort.TERM, Help.of(parameter));
            }
            parameter.choices().stream()
                    .filter(choice -> withDefault || !before.used.contains(choice))
                    .forEach(choice -> add(choice, Names.write(choice), Sort.TERM, Help.of(parameter)));
        });
    }

    private void template(String keyword) {
        String pattern =
                switch (keyword) {
                    case "job" ->
                        "job " + fresh("Name", whole.jobs) + " ["
                                + String.join(", ", Collections.nCopies(Math.max(1, whole.machines.size()), field("0")))
                                + "]";
                    case "run" ->
                        "run " + fresh("Quick", whole.runs) + " {\n  minimize " + field("makespan") + "\n  limit "
                                + field("2") + " s\n}";
                    case "schedule" -> "schedule " + fresh("Today", whole.schedules) + " [" + listed(whole.jobs) + "]";
                    case "setup" ->
                        "setup "
                                + field(Names.write(
                                        whole.machines.stream().findFirst().orElse("Machine"))) + " { " + field("*")
                                + " -> " + field("*") + ": " + field("5") + " }";
                    case "experiment" ->
                        "experiment " + field("Compare") + " {\n  shops taillard " + field("1") + " to " + field("10")
                                + (whole.runs.isEmpty() ? "" : "\n  runs " + listed(whole.runs)) + "\n  seeds 1 to "
                                + field("5") + "\n}";
                    default -> "";
                };
        if (!pattern.isEmpty() && keyword.startsWith(typed)) {
            String label = keyword + " (template)";
            proposals.put(
                    label, Proposal.template(label, Help.keyword(keyword), replaced, pattern, Lines.delimiterOf(text)));
        }
    }

    private Stream<String> unused(Set<String> names) {
        return names.stream().filter(name -> !before.used.contains(name));
    }

    private void names(Stream<String> names, String help) {
        names.filter(this::fits).limit(MOST_NAMES).forEach(name -> add(name, Names.write(name), Sort.NAME, help));
    }

    private void add(String label, String inserted, Sort sort, String help) {
        if (fits(label)) {
            proposals.putIfAbsent(label, new Proposal(label, sort, help, new Edit(replaced, inserted), List.of()));
        }
    }

    private boolean fits(String label) {
        return label.toLowerCase(Locale.ROOT).startsWith(typed);
    }

    private boolean startsLine() {
        return replaced.start() == 0 || "\r\n".indexOf(text.charAt(replaced.start() - 1)) >= 0;
    }

    private static String fresh(String wish, Set<String> taken) {
        return field(Names.unused(wish, taken::contains));
    }

    private static String field(String text) {
        return Proposal.field(text);
    }

    private static String listed(Set<String> names) {
        return names.stream().map(Names::write).collect(Collectors.joining(", "));
    }
}
