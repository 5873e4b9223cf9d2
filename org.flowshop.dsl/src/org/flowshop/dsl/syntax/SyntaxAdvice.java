package org.flowshop.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowshop.dsl.syntax.Slot.Filler;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Findings;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;

/** Words a mismatch: first the mistakes that people often make, then what was expected, with an example. */
final class SyntaxAdvice {
    private static final int MOST_CHOICES = 10;
    private static final int LONGEST_UNQUOTED = 60;

    private final Mismatch mismatch;
    private final String text;
    private final Token found;
    private final Token before;

    SyntaxAdvice(Mismatch mismatch, String text) {
        this.mismatch = mismatch;
        this.text = text;
        this.found = mismatch.found();
        this.before = mismatch.before();
    }

    Advice best() {
        Slips slips = new Slips(mismatch, text);
        return swallowedKeyword()
                .or(() -> Habits.explain(mismatch, text))
                .or(slips::wrongMark)
                .or(slips::extraMark)
                .or(this::unquotedName)
                .or(this::stray)
                .or(this::unclosed)
                .or(slips::misspelt)
                .or(slips::spacedRow)
                .or(slips::missingMark)
                .or(this::misplacedFuzzy)
                .orElseGet(this::general);
    }

    /** Keywords are legal names, so where a name is left out, the next line's keyword is taken for it. */
    private Optional<Advice> swallowedKeyword() {
        Slot after = mismatch.after();
        boolean statement = before.breaks() > 0 && after.filler() == Filler.NAME && startsStatement(before.text());
        boolean clause = after.feature().equals("Limit.unit") && mismatch.expects(before.text());
        if (!statement && !clause) {
            return Optional.empty();
        }
        int end = before.start();
        while (end > 1 && Scanner.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return Optional.of(
                text.charAt(end - 1) == ','
                        ? Slips.danglingComma(new Span(end - 1, end))
                        : new Advice(
                                before.span(),
                                Phrases.of(after) + " is missing before " + Findings.quote(before.text()) + example()));
    }

    private Optional<Advice> stray() {
        if (found.kind() != Kind.STRAY) {
            return Optional.empty();
        }
        char first = found.text().charAt(0);
        if (Names.opensQuote(first)) {
            return here("this quote is never closed; end the name with \" on the same line");
        }
        if (found.text().startsWith("/*")) {
            return Optional.of(new Advice(
                    new Span(found.start(), found.start() + 2), "this comment is never closed; end it with */"));
        }
        return switch (first) {
            case '(' ->
                text.startsWith("(", found.end())
                        ? here("parentheses do not nest; a fuzzy time reads (55, 63, 70)")
                        : here("this fuzzy time has no closing ')'; one reads (55, 63, 70)")
                                .map(advice -> advice.adding(")", found));
            case '#' -> here("a comment starts with //, not with #").map(advice -> advice.replacedBy("//"));
            default ->
                here("this is not readable text; save the file as plain text in UTF-8")
                        .filter(advice -> isGarbled());
        };
    }

    /** As in {@code job Door 7 [} or {@code job A-1 [}. */
    private Optional<Advice> unquotedName() {
        Slot after = mismatch.after();
        if (after.filler() != Filler.NAME || before.kind() == Kind.STRING || found.breaks() > 0 || isGarbled()) {
            return Optional.empty();
        }
        int end = found.start();
        while (end < text.length()
                && end - found.start() < LONGEST_UNQUOTED
                && "[]{},:\"\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String whole =
                text.substring(before.start(), end).split("//|/\\*", -1)[0].strip();
        boolean glued = found.start() == before.end();
        boolean declared = after.feature().endsWith(".name") && !after.rule().equals("Machine");
        boolean likely = declared ? text.startsWith("[", end) || text.startsWith("{", end) : glued;
        if (whole.length() <= before.text().length() || !likely && !after.rule().equals("Title")) {
            return Optional.empty();
        }
        Span span = new Span(before.start(), before.start() + whole.length());
        String quoted = Names.quoted(whole);
        return Optional.of(new Advice(span, "a name with spaces or signs needs quotes: " + quoted).replacedBy(quoted));
    }

    private Optional<Advice> unclosed() {
        boolean leaves = found.kind() == Kind.END || found.breaks() > 0 && startsStatement(found.text());
        return Stream.of("]", "}")
                .filter(closer -> leaves && mismatch.expects(closer))
                .findFirst()
                .map(closer -> {
                    boolean list = closer.equals("]");
                    String message = (list ? "this list" : "this block") + " is never closed; add '" + closer
                            + "' after " + Findings.quote(before.text());
                    return new Advice(before.span(), message).adding(list ? "]" : " }", before);
                });
    }

    private Optional<Advice> misplacedFuzzy() {
        if (found.kind() != Kind.FUZZY) {
            return Optional.empty();
        }
        if (mismatch.expected().stream().anyMatch(slot -> slot.filler() == Filler.NUMBER)) {
            return here("only processing and setup times can be fuzzy; write one number here");
        }
        String square = "[" + found.text().substring(1, found.text().length() - 1) + "]";
        return here("a list goes in square brackets, not in parentheses")
                .filter(advice -> mismatch.expects("["))
                .map(advice -> advice.with(new Fix("Use square brackets", new Edit(found.span(), square))));
    }

    private Advice general() {
        String shown = Findings.quote(found.text());
        if (mismatch.startsStatementLine()) {
            return new Advice(
                    found.span(),
                    "a line cannot start with " + shown + "; start it with " + choices()
                            + ", or with // for a comment");
        }
        String example = mismatch.followsWholeStatement() || mismatch.expects("}") ? "" : example();
        if (found.kind() == Kind.END) {
            return new Advice(before.span(), "the file ends where " + choices() + " should follow" + example);
        }
        return found.breaks() > 0 && startsStatement(found.text())
                ? new Advice(before.span(), choices() + " should follow " + Findings.quote(before.text()) + example)
                : new Advice(found.span(), "expected " + choices() + " here, not " + shown + example);
    }

    private String example() {
        return Phrases.example(mismatch.after())
                .map(sound -> "; for example: " + sound)
                .orElse("");
    }

    private String choices() {
        List<Slot> slots = mismatch.expected();
        List<Slot> statements =
                slots.stream().filter(slot -> slot.opens("Statement")).toList();
        if (!statements.isEmpty()) {
            slots = found.breaks() > 0 || slots.size() == statements.size()
                    ? statements
                    : slots.stream().filter(slot -> !slot.opens("Statement")).toList();
        }
        return Phrases.oneOf(
                slots.stream().map(Phrases::of).distinct().limit(MOST_CHOICES).toList());
    }

    private boolean isGarbled() {
        return found.is("\0") || found.is("\ufffd");
    }

    private boolean startsStatement(String word) {
        return mismatch.start().followers().stream()
                .anyMatch(slot -> slot.keyword().equals(word));
    }

    private Optional<Advice> here(String message) {
        return Optional.of(new Advice(found.span(), message));
    }
}
