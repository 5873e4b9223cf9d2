package org.flowshop.dsl.parser;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowshop.dsl.text.Names;

/** Cuts any text into tokens, in linear time. It never fails: what it cannot place is {@link TokenKind#STRAY}. */
public final class Scanner {
    private static final String MARKS = "[]{},:=*+.-";
    private static final List<String> MARK_TEXTS = List.of(MARKS.split(""));
    private static final String DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2212";
    private static final char ARROW = '\u2192';

    /** A year, month and day, and then perhaps hours, minutes and seconds. */
    static final Pattern DATE = Pattern.compile(
            "(\\d{4})[-\\u2010-\\u2013](\\d\\d?)[-\\u2010-\\u2013](\\d\\d?)(?:(?:T|\\h{1,9})(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?(?!\\d)");

    private static final int YEAR_DIGITS = 4;

    private final String text;
    private int at;
    private int breaks;

    public Scanner(String text) {
        this.text = text;
    }

    /** Includes the no-break and zero-width spaces of word processors, and a byte-order mark. */
    public static boolean isSpace(char c) {
        return c == ' '
                || c >= '\t' && c <= '\r'
                || c > '~' && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b || c == 0x2060 || c == 0x85);
    }

    /** The next token that is not a space. */
    public Token next() {
        skipSpaces();
        return nextOrSpace();
    }

    Token nextOrSpace() {
        int start = at;
        if (skipSpaces()) {
            return new Token(TokenKind.SPACE, "", start, at, 0);
        }
        TokenKind kind = at == text.length() ? TokenKind.END : advance();
        Token token =
                new Token(kind, kind == TokenKind.MARK ? mark(start) : text.substring(start, at), start, at, breaks);
        breaks = 0;
        return token;
    }

    /** Moves past any spaces, and says whether there were some. */
    boolean skipSpaces() {
        int start = at;
        while (at < text.length() && isSpace(text.charAt(at))) {
            char c = text.charAt(at++);
            breaks += c == '\n' || c == '\r' && peek(0) != '\n' ? 1 : 0;
        }
        return at > start;
    }

    public void moveTo(int offset) {
        at = offset;
    }

    int offset() {
        return at;
    }

    private String mark(int start) {
        char first = text.charAt(start);
        if (first == ARROW || at - start == 2) {
            return "->";
        }
        return DASHES.indexOf(first) >= 0 ? "-" : MARK_TEXTS.get(MARKS.indexOf(first));
    }

    private TokenKind advance() {
        char c = peek(0);
        boolean dash = DASHES.indexOf(c) >= 0;
        if (startsDigits(dash ? 1 : 0)) {
            return skipsDate() ? TokenKind.DATE : number(dash);
        }
        if (dash || c == ARROW || MARKS.indexOf(c) >= 0) {
            at += dash && peek(1) == '>' ? 2 : 1;
            return TokenKind.MARK;
        }
        if (c == '(') {
            return fuzzy();
        }
        if (startsComment()) {
            return comment();
        }
        if (Names.opensQuote(c)) {
            return string(c);
        }
        int first = text.codePointAt(at);
        at += Character.charCount(first);
        if (!Names.startsWord(first)) {
            return TokenKind.STRAY;
        }
        while (at < text.length() && Names.continuesWord(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return TokenKind.WORD;
    }

    private boolean startsDigits(int ahead) {
        return isDigit(peek(ahead)) || peek(ahead) == '.' && isDigit(peek(ahead + 1));
    }

    private boolean skipsDate() {
        if (!isDigit(peek(YEAR_DIGITS + 1)) || DASHES.indexOf(peek(YEAR_DIGITS)) < 0) {
            return false;
        }
        Matcher date = DATE.matcher(text).region(at, text.length());
        boolean found = date.lookingAt();
        at = found ? date.end() : at;
        return found;
    }

    private TokenKind number(boolean signed) {
        at += signed ? 1 : 0;
        skipDigits();
        if (peek(0) == '.' && isDigit(peek(1))) {
            at++;
            skipDigits();
        }
        return TokenKind.NUMBER;
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    /** An unclosed fuzzy time ends before the next bracket, so that the rest of the file is still read. */
    private TokenKind fuzzy() {
        int end = ++at;
        while (at < text.length() && "()[]{}".indexOf(peek(0)) < 0) {
            if (startsComment()) {
                comment();
            } else if (!isSpace(text.charAt(at++))) {
                end = at;
            }
        }
        if (peek(0) == ')') {
            at++;
            return TokenKind.FUZZY;
        }
        at = end;
        return TokenKind.STRAY;
    }

    private boolean startsComment() {
        return peek(0) == '/' && (peek(1) == '/' || peek(1) == '*');
    }

    private TokenKind comment() {
        if (peek(1) == '/') {
            while (!atLineEnd()) {
                at++;
            }
            return TokenKind.COMMENT;
        }
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
        return close < 0 ? TokenKind.STRAY : TokenKind.COMMENT;
    }

    /** A straight quote prefers a straight partner, so that a name may hold curled quotes. */
    private TokenKind string(char opener) {
        String closers = Names.closers(opener);
        boolean straight = opener == closers.charAt(0);
        int curled = -1;
        at++;
        while (!atLineEnd()) {
            char c = text.charAt(at++);
            if (c == '\\' && (peek(0) == '"' || peek(0) == '\\')) {
                at++;
            } else if (closers.indexOf(c) >= 0) {
                if (!straight || c == opener) {
                    return TokenKind.STRING;
                }
                curled = curled < 0 ? at : curled;
            }
        }
        if (curled < 0) {
            return TokenKind.STRAY;
        }
        at = curled;
        return TokenKind.STRING;
    }

    private boolean atLineEnd() {
        return at == text.length() || peek(0) == '\n' || peek(0) == '\r';
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
