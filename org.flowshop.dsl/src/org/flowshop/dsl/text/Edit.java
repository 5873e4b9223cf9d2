package org.flowshop.dsl.text;

import java.util.List;

/** Replaces a span of a text. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }

    /** Applies edits that do not overlap and are in the order of the text. */
    public static String apply(List<Edit> edits, String original) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(original, done, edit.span.start()).append(edit.text);
            done = edit.span.end();
        }
        return result.append(original, done, original.length()).toString();
    }

    /** The one edit that turns a text into another, leaving their common start and end alone. */
    public static Edit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        while (head > 0 && (splitsPair(before, head) || splitsPair(after, head))) {
            head--;
        }
        while (tail > 0 && (splitsPair(before, before.length() - tail) || splitsPair(after, after.length() - tail))) {
            tail--;
        }
        return new Edit(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    private static boolean splitsPair(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
    }
}
