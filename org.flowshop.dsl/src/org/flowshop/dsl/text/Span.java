package org.flowshop.dsl.text;

/** The characters from {@code start} up to, but without, {@code end}. */
public record Span(int start, int end) {
    public int length() {
        return end - start;
    }

    /** Whether a caret at this offset is in the span or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public String of(String text) {
        return text.substring(start, end);
    }
}
