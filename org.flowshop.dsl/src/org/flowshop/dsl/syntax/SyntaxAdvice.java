package org.flowshop.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.flowshop.dsl.syntax.Slot.Filler;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Findings;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Spelling;

/** Words a mismatch: first the mistakes that people often make, then what was expected, with an example. */
final class SyntaxAdvice {
    private static final int MOST_CHOICES = 10;

    private final Mismatch mismatch;
    private final Findings findings;
    private final Token found;
    private final Token before;

    SyntaxAdvice(Mismatch mismatch, Findings findings) {
        this.mismatch = mismatch;
        this.findings = findings;
        this.found = mismatch.found();
        this.before = mismatch.before();
    }

    void report() {
        boolean worded = stray() || unquotedName() || unclosed() || misspelt() || comma() || misplacedFuzzy();
        if (!worded) {
            general();
        }
    }

    private boolean stray() {
        if (found.kind() != Kind.STRAY) {
            return false;
        }
        char first = found.text().charAt(0);
        if (Names.opensQuote(first)) {
            return say(found.span(), "this quote is never closed; end the name with \" on the same line");
        }
        if (found.text().startsWith("/*")) {
            return say(new Span(found.start(), found.start() + 2), "this comment is never closed; end it with */");
        }
        if (first == '(') {
            return findings.text().startsWith("(", found.end())
                    ? say(found.span(), "parentheses do not nest; a fuzzy time reads (55, 63, 70)")
                    : say(found.span(), "this fuzzy time has no closing ')'; one reads (55, 63, 70)", add(found, ")"));
        }
        if (first == '#') {
            return say(found.span(), "a comment starts with //, not with #", Fix.replace(found.span(), "//"));
        }
        if (first == '\0' || first == '\ufffd') {
            return say(found.span(), "this is not readable text; save the file as plain text in UTF-8");
        }
        if (";\uff0c\u3001\u060c".indexOf(first) >= 0 && mismatch.expects(",")) {
            return say(found.span(), "use a plain comma in place of " + shown(), Fix.replace(found.span(), ","));
        }
        if (first == ';') {
            return say(found.span(), "no ';' is needed here; remove it", Fix.remove("Remove the ';'", found.span()));
        }
        return false;
    }

    /** As in {@code job Door 7 [} or {@code job A-1 [}. */
    private boolean unquotedName() {
        Slot after = mismatch.after();
        if (after.filler() != Filler.NAME || before.kind() == Kind.STRING || found.breaks() > 0) {
            return false;
        }
        String text = findings.text();
        int end = found.start();
        while (end < text.length() && end - found.start() < 60 && "[]{},:\"\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String whole =
                text.substring(before.start(), end).split("//|/\\*", -1)[0].strip();
        boolean glued = found.start() == before.end();
        boolean declared = after.feature().endsWith(".name") && !after.rule().equals("Machine");
        boolean likely = declared ? text.startsWith("[", end) || text.startsWith("{", end) : glued;
        if (whole.length() <= before.text().length() || !likely && !after.rule().equals("Title")) {
            return false;
        }
        Span span = new Span(before.start(), before.start() + whole.length());
        String quoted = Names.quoted(whole);
        return say(span, "a name with spaces or signs needs quotes: " + quoted, Fix.replace(span, quoted));
    }

    private boolean unclosed() {
        boolean leaves = found.kind() == Kind.END || found.breaks() > 0 && startsStatement(found.text());
        for (String closer : List.of("]", "}")) {
            if (leaves && mismatch.expects(closer)) {
                String message = (closer.equals("]") ? "this list" : "this block") + " is never closed; add '" + closer
                        + "' after " + Findings.quote(before.text());
                return say(before.span(), message, add(before, closer.equals("]") ? "]" : " }"));
            }
        }
        return false;
    }

    private boolean misspelt() {
        if (found.kind() != Kind.WORD) {
            return false;
        }
        List<String> keywords = mismatch.expected().stream()
                .filter(Slot::isKeyword)
                .map(Slot::keyword)
                .toList();
        Optional<String> nearest = Spelling.nearest(found.text(), keywords);
        return nearest.isPresent()
                && say(
                        found.span(),
                        shown() + " is not known here; did you mean '" + nearest.get() + "'?",
                        Fix.replace(found.span(), nearest.get()));
    }

    private boolean comma() {
        if (before.is(",") && (found.is("]") || found.is(","))) {
            return say(
                    before.span(),
                    "nothing follows this comma; remove it, or add " + choices(),
                    Fix.remove("Remove the comma", before.span()));
        }
        if (found.is(",") && before.kind() == Kind.NUMBER && isDigitAt(found.end()) && found.start() == before.end()) {
            return say(found.span(), "write decimals with a point, as in 12.5", Fix.replace(found.span(), "."));
        }
        boolean fitsAfterComma = mismatch.expected().stream()
                .filter(slot -> slot.keyword().equals(","))
                .flatMap(slot -> slot.followers().stream())
                .anyMatch(slot -> slot.accepts(found));
        if (!fitsAfterComma || found.breaks() > 0 && mismatch.followsWholeStatement()) {
            return false;
        }
        String hint = mismatch.after().filler() == Filler.NAME ? "; a name with spaces needs quotes" : "";
        return say(
                found.span(),
                "a comma is missing between " + Findings.quote(before.text()) + " and " + shown() + hint,
                add(before, ","));
    }

    private boolean misplacedFuzzy() {
        if (found.kind() != Kind.FUZZY) {
            return false;
        }
        if (mismatch.expected().stream().anyMatch(slot -> slot.filler() == Filler.NUMBER)) {
            return say(found.span(), "only processing and setup times can be fuzzy; write one number here");
        }
        String square = "[" + found.text().substring(1, found.text().length() - 1) + "]";
        return mismatch.expects("[")
                && say(
                        found.span(),
                        "a list goes in square brackets, not in parentheses",
                        new Fix("Use square brackets", new Edit(found.span(), square)));
    }

    private void general() {
        String example = Phrases.example(mismatch.after())
                .filter(text -> !mismatch.followsWholeStatement() && !mismatch.expects("}"))
                .map(text -> "; for example: " + text)
                .orElse("");
        if (found.kind() == Kind.END) {
            say(before.span(), "the file ends where " + choices() + " should follow" + example);
        } else if (found.breaks() > 0 && startsStatement(found.text())) {
            say(before.span(), choices() + " should follow " + Findings.quote(before.text()) + example);
        } else {
            say(found.span(), "expected " + choices() + " here, not " + shown() + example);
        }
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

    private boolean startsStatement(String word) {
        return mismatch.start().followers().stream()
                .anyMatch(slot -> slot.keyword().equals(word));
    }

    private boolean isDigitAt(int offset) {
        return offset < findings.text().length()
                && Character.isDigit(findings.text().charAt(offset));
    }

    private String shown() {
        return Findings.quote(found.text());
    }

    private static Fix add(Token after, String text) {
        return new Fix("Add '" + text.strip() + "'", Edit.insert(after.end(), text));
    }

    private boolean say(Span span, String message, Fix... fixes) {
        findings.error(span, message, fixes);
        return true;
    }
}
