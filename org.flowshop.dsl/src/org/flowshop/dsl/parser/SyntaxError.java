package org.flowshop.dsl.parser;

import java.util.Optional;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Span;

/** A syntax error in words, with the edit that fixes it where one is sure to. */
record SyntaxError(Span span, String message, Optional<Fix> fix) {
    SyntaxError(Span span, String message) {
        this(span, message, Optional.empty());
    }

    SyntaxError with(Fix repair) {
        return new SyntaxError(span, message, Optional.of(repair));
    }

    SyntaxError replacedBy(String text) {
        return with(Fix.replace(span, text));
    }

    SyntaxError adding(String text, Token after) {
        return with(new Fix("Add '" + text.strip() + "'", Edit.insert(after.end(), text)));
    }
}
