package org.flowshop.dsl.syntax;

import java.util.Optional;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Span;

/** A syntax error in words, with the edit that mends it where one is sure to. */
record Advice(Span span, String message, Optional<Fix> fix) {
    Advice(Span span, String message) {
        this(span, message, Optional.empty());
    }

    Advice with(Fix mend) {
        return new Advice(span, message, Optional.of(mend));
    }

    Advice replacedBy(String text) {
        return with(Fix.replace(span, text));
    }

    Advice adding(String text, Token after) {
        return with(new Fix("Add '" + text.strip() + "'", Edit.insert(after.end(), text)));
    }
}
