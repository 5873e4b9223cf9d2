package org.flowshop.solver;

import java.math.BigDecimal;

/** The normal form and the range checks of exact numbers. */
final class Numbers {
    private Numbers() {}

    /** Without trailing zeros and without an exponent. */
    static BigDecimal plain(BigDecimal value) {
        if (value.scale() == 0) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** The normal form of a number that a user gave for {@code what}. */
    static BigDecimal checked(String what, BigDecimal value) {
        Limits.problem(value).ifPresent(problem -> {
            throw new IllegalArgumentException(what + ": " + problem);
        });
        if (value.signum() < 0) {
            throw new IllegalArgumentException(what + " must not be negative, but it is " + value.toPlainString());
        }
        return plain(value);
    }

    static Fuzzy checked(String what, Fuzzy value) {
        checked(what, value.a());
        if (!value.isCrisp()) {
            value.points().forEach(point -> checked(what, point));
        }
        return value;
    }
}
