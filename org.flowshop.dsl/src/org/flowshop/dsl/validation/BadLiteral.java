package org.flowshop.dsl.validation;

import java.util.Optional;
import org.flowshop.dsl.text.Span;

/** A number or time that cannot be used. It has no stack trace, for a file may hold half a million of them. */
final class BadLiteral extends IllegalArgumentException {
    private final String problem;
    private final transient Optional<Span> part;
    private final transient Optional<String> mended;

    BadLiteral(String problem) {
        this(problem, Optional.empty(), Optional.empty());
    }

    private BadLiteral(String problem, Optional<Span> part, Optional<String> mended) {
        super(problem);
        this.problem = problem;
        this.part = part;
        this.mended = mended;
    }

    /** Narrows the place to a part of the token. */
    BadLiteral at(Span span) {
        return new BadLiteral(problem, Optional.of(span), mended);
    }

    BadLiteral mendedBy(String text) {
        return new BadLiteral(problem, part, Optional.of(text));
    }

    String problem() {
        return problem;
    }

    Optional<Span> part() {
        return part;
    }

    Optional<String> mended() {
        return mended;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
