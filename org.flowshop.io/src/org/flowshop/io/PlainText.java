package org.flowshop.io;

import java.util.Locale;

/** Keeps users' text from acting as anything but text. */
public final class PlainText {
    private PlainText() {}

    /** The text on one line, with control characters spelled out, so that a terminal or a page only shows it. */
    public static String of(String text) {
        if (text.codePoints().noneMatch(PlainText::isControl)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (point == '\n' || point == '\r' || point == '\t') {
                plain.append(' ');
            } else if (isControl(point)) {
                plain.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                plain.appendCodePoint(point);
            }
        });
        return plain.toString();
    }

    /** The text for HTML and XML, in content or in a quoted attribute. */
    public static String markup(String text) {
        return of(text).replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** The text for a CSV cell: an apostrophe keeps a spreadsheet from running it as a formula. */
    public static String cell(String text) {
        String plain = of(text);
        String start = plain.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + plain : plain;
    }

    /** The text in quotes for a message, cut short if it is long. */
    public static String quoted(String text) {
        int most = 40;
        boolean fits = text.codePointCount(0, text.length()) <= most;
        return "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, most)) + "...") + "'";
    }

    /** How many columns of a terminal the text takes. */
    public static int width(String text) {
        return text.codePoints().map(PlainText::width).sum();
    }

    private static int width(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = point >= 0x2E80 && point <= 0xD7A3 || point >= 0xFF01 && point <= 0xFF60 || point >= 0x1F300;
        return wide ? 2 : 1;
    }

    /** Whether a character is a control, reorders the text around it, or cannot stand in XML. */
    public static boolean isControl(int point) {
        return Character.isISOControl(point)
                || point >= 0x2028 && point <= 0x202E
                || point >= 0x2066 && point <= 0x2069
                || point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE
                || point == 0xFFFE
                || point == 0xFFFF;
    }
}
