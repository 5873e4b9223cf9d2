package org.flowshop.dsl.parser;

import java.util.Optional;
import org.flowshop.dsl.text.Span;

/** A token that is no value of its type. It has no stack trace, for a file may hold half a million of them. */
final class BadLiteral extends IllegalArgumentException {
    private final String problem;
    private final transient Optional<Span> part;
    private final transient Optional<String> replacement;

    BadLiteral(String problem) {
        this(problem, Optional.empty(), Optional.empty());
    }

    /**
     * A problem with its remedy.
     *
     * @param part where in the token it lies, if not in all of it
     */
    BadLiteral(String problem, Optional<Span> part, Optional<String> replacement) {
        super(problem);
        this.problem = problem;
        this.part = part;
        this.replacement = replacement;
    }

    String problem() {
        return problem;
    }

    /** Its place, given the token's. */
    Span within(Span token) {
        return part.map(span -> new Span(token.start() + span.start(), token.start() + span.end()))
                .orElse(token);
    }

    Optional<String> replacement() {
        return replacement;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
