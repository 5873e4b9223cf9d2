package org.flowshop.dsl.parser;

import org.flowshop.dsl.text.Span;

/**
 * A piece of a text.
 *
 * @param text the characters, but for a mark, which has its ASCII form, and for spaces, which have none
 * @param breaks how many line breaks lie between the token before, spaces aside, and this one
 */
public record Token(TokenKind kind, String text, int start, int end, int breaks) {
    public Span span() {
        return new Span(start, end);
    }

    public boolean is(String wordOrMark) {
        return text.equals(wordOrMark);
    }
}
