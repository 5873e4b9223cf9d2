package org.flowshop.dsl.parser;

/** The kinds of token. */
public enum TokenKind {
    WORD,
    NUMBER,
    /** From an opening parenthesis to its partner, whatever lies between. */
    FUZZY,
    /** A day, with the time of day if one follows on its line. */
    DATE,
    STRING,
    MARK,
    COMMENT,
    SPACE,
    /** A character that has no use in the language, or a quote or comment that is never closed. */
    STRAY,
    END
}
