package org.flowshop.io;

import java.lang.Character.UnicodeScript;

/** Measures how unlike writing a text is. Text in the wrong code page has symbols inside words and mixes scripts. */
final class MojibakeScore {
    private static final String USUAL_SYMBOLS = "\u00a0\u3000€£°µ×–—‘’“”„«»…•·、。（）：";

    private MojibakeScore() {}

    static long count(String text) {
        long odd = 0;
        int accents = 0;
        char before = ' ';
        for (char c : text.toCharArray()) {
            boolean latin = UnicodeScript.of(c) == UnicodeScript.LATIN;
            accents = c > 127 && latin ? accents + 1 : 0;
            boolean symbol = c > 127
                    && !Character.isLetter(c)
                    && USUAL_SYMBOLS.indexOf(c) < 0
                    && !(before == 'm' && (c == '²' || c == '³'));
            boolean halfWidthKana = c >= 0xFF61 && c <= 0xFF9F;
            boolean inWord = Character.isLetter(c) && Character.isLetter(before) && Math.max(c, before) > 127;
            boolean mixed = inWord && latin != (UnicodeScript.of(before) == UnicodeScript.LATIN);
            boolean lateCapital = inWord && Character.isUpperCase(c) && Character.isLowerCase(before);
            if (symbol || halfWidthKana || mixed || lateCapital || accents > 2) {
                odd++;
            }
            before = c;
        }
        return odd;
    }
}
