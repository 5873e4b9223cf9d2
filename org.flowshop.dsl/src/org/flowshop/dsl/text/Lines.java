package org.flowshop.dsl.text;

import java.util.Arrays;

/** Turns offsets into lines and back. A line ends in LF, CR LF or CR; lines count from 0. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            count += endsLine(i) ? 1 : 0;
        }
        starts = new int[count];
        int line = 1;
        for (int i = 0; i < text.length(); i++) {
            if (endsLine(i)) {
                starts[line++] = i + 1;
            }
        }
    }

    /** The line end that a text uses. */
    public static String delimiterOf(String text) {
        int first = text.indexOf('\n');
        return first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
    }

    public String text() {
        return text;
    }

    public int count() {
        return starts.length;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Counts characters as people see them, so a surrogate pair is one. */
    public int columnOf(int offset) {
        return text.codePointCount(start(lineOf(offset)), offset);
    }

    public int start(int line) {
        return line < starts.length ? starts[line] : text.length();
    }

    /** Where a line's text ends, before its delimiter. */
    public int end(int line) {
        int end = start(line + 1);
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    private boolean endsLine(int i) {
        char c = text.charAt(i);
        return c == '\n' || c == '\r' && !text.startsWith("\n", i + 1);
    }
}
