package org.flowshop.dsl.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowshop.io.PlainText;

/** Collects a text's problems, up to a number that a person can read. */
public final class DiagnosticCollector {
    /** The most errors that are kept, and the most warnings. */
    public static final int MOST = 100;

    private final String text;
    private final Lines lines;
    private final List<Diagnostic> kept = new ArrayList<>();
    private int errors;
    private int warnings;

    public DiagnosticCollector(String text) {
        this.text = text;
        this.lines = new Lines(text);
    }

    /** Quotes a user's text for a message: short, on one line, and with nothing that a terminal would obey. */
    public static String quote(String text) {
        return PlainText.of(PlainText.quoted(text));
    }

    public void error(Span span, String message, Fix... fixes) {
        if (errors++ < MOST) {
            keep(Severity.ERROR, span, message, fixes);
        }
    }

    public void warning(Span span, String message, Fix... fixes) {
        if (warnings++ < MOST) {
            keep(Severity.WARNING, span, message, fixes);
        }
    }

    /** How many errors were found, kept or not. */
    public int errors() {
        return errors;
    }

    /** Whether further errors would be dropped, so that no effort need go into their wording. */
    public boolean isFull() {
        return errors >= MOST;
    }

    public String text() {
        return text;
    }

    public Lines lines() {
        return lines;
    }

    /** The problems in the order of the text. */
    public List<Diagnostic> sorted() {
        return kept.stream()
                .sorted(Comparator.comparingInt(found -> found.span().start()))
                .toList();
    }

    private void keep(Severity severity, Span span, String message, Fix... fixes) {
        int line = lines.lineOf(span.start());
        int column = lines.columnOf(span.start()) + 1;
        kept.add(new Diagnostic(severity, PlainText.of(message), span, line + 1, column, List.of(fixes)));
    }
}
