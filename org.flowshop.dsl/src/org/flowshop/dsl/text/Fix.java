package org.flowshop.dsl.text;

import java.util.Optional;

/** An edit that fixes a problem, under the title that a menu shows. */
public record Fix(String title, Edit edit) {
    public static Fix replace(Span span, String text) {
        return new Fix("Change to " + text, new Edit(span, text));
    }

    /** The fix that puts a text in a span's place, if there is such a text. */
    public static Fix[] replacing(Span span, Optional<String> text) {
        return text.stream().map(present -> replace(span, present)).toArray(Fix[]::new);
    }

    public static Fix remove(String title, Span span) {
        return new Fix(title, new Edit(span, ""));
    }

    /** The same fix for a text with this line end. */
    public Fix withDelimiter(String delimiter) {
        return new Fix(title, new Edit(edit.span(), edit.text().replace("\n", delimiter)));
    }
}
