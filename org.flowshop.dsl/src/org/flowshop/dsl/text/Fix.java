package org.flowshop.dsl.text;

/** An edit that fixes a problem, under the title that a menu shows. */
public record Fix(String title, Edit edit) {
    public static Fix replace(Span span, String text) {
        return new Fix("Change to " + text, new Edit(span, text));
    }

    public static Fix remove(String title, Span span) {
        return new Fix(title, new Edit(span, ""));
    }
}
