package org.flowshop.dsl.text;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowshop.io.PlainText;

/** How names are spelled: bare where that reads back the same, and in quotes otherwise. */
public final class Names {
    private static final String DOUBLE_QUOTES = "\"\u201c\u201d\u201e\u201f\u00ab\u00bb";
    private static final String SINGLE_QUOTES = "'\u2018\u2019\u201a";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\"\\\\])|u(\\p{XDigit}{4}))");
    private static final int LONGEST_BARE_NUMBER = 18;

    private Names() {}

    public static boolean startsWord(int c) {
        return c == '_' || Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER;
    }

    /** Marks and joiners belong to words in Indic and Arabic scripts. */
    public static boolean continuesWord(int c) {
        int type = Character.getType(c);
        return startsWord(c)
                || Character.isDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || c == 0x200c
                || c == 0x200d;
    }

    public static boolean opensQuote(char c) {
        return DOUBLE_QUOTES.indexOf(c) >= 0 || SINGLE_QUOTES.indexOf(c) >= 0;
    }

    /** The marks that may close a quote, for a word processor curls the two ends differently. */
    public static String closers(char opener) {
        return SINGLE_QUOTES.indexOf(opener) >= 0 ? SINGLE_QUOTES : DOUBLE_QUOTES;
    }

    /** The name that a whole token spells. */
    public static String read(String token) {
        if (token.length() < 2 || !opensQuote(token.charAt(0))) {
            return token;
        }
        return ESCAPE.matcher(token.substring(1, token.length() - 1)).replaceAll(escape -> {
            String code = escape.group(2);
            return Matcher.quoteReplacement(
                    code == null ? escape.group().substring(1) : Character.toString(Integer.parseInt(code, 16)));
        });
    }

    /** The token that spells a name. */
    public static String write(String name) {
        boolean number = name.length() <= LONGEST_BARE_NUMBER && name.chars().allMatch(c -> c >= '0' && c <= '9');
        boolean bare = !name.isEmpty()
                && (number
                        || startsWord(name.codePointAt(0)) && name.codePoints().allMatch(Names::continuesWord));
        return bare ? name : quoted(name);
    }

    /** The token for a word that must not read as a number. */
    public static String writeWord(String word) {
        return word.isEmpty() || !startsWord(word.codePointAt(0)) ? quoted(word) : write(word);
    }

    public static String quoted(String name) {
        StringBuilder token = new StringBuilder("\"");
        name.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                token.append('\\').appendCodePoint(c);
            } else if (PlainText.isControl(c)) {
                token.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                token.appendCodePoint(c);
            }
        });
        return token.append('"').toString();
    }

    /** The wish, or the wish with the first number that makes it new. */
    public static String unused(String wish, Predicate<String> taken) {
        String name = wish;
        for (int number = 2; taken.test(name); number++) {
            name = wish + "_" + number;
        }
        return name;
    }
}
