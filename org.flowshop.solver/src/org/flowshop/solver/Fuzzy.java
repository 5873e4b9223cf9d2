package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An exact trapezoidal fuzzy number. A crisp number has four equal points and height 1. Trailing zeros are dropped, so
 * equal numbers are {@code equals}.
 */
public record Fuzzy(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d, BigDecimal height) {
    public static final Fuzzy ZERO = of(0);

    public Fuzzy {
        boolean shared = a.equals(d);
        if (a.compareTo(b) > 0 || b.compareTo(c) > 0 || c.compareTo(d) > 0) {
            throw new IllegalArgumentException(
                    "the points of a fuzzy number must not decrease, but they are %s, %s, %s, %s"
                            .formatted(a.toPlainString(), b.toPlainString(), c.toPlainString(), d.toPlainString()));
        }
        if (height.signum() <= 0 || height.compareTo(BigDecimal.ONE) > 0) {
            throw new IllegalArgumentException("a height must be above 0 and at most 1, not " + height.toPlainString());
        }
        a = Numbers.plain(a);
        b = shared ? a : Numbers.plain(b);
        c = shared ? a : Numbers.plain(c);
        d = shared ? a : Numbers.plain(d);
        height = Numbers.plain(height);
    }

    public static Fuzzy of(long value) {
        return of(BigDecimal.valueOf(value));
    }

    public static Fuzzy of(BigDecimal value) {
        return new Fuzzy(value, value, value, value, BigDecimal.ONE);
    }

    public static Fuzzy triangle(BigDecimal a, BigDecimal b, BigDecimal c) {
        return new Fuzzy(a, b, b, c, BigDecimal.ONE);
    }

    public static Fuzzy trapezoid(long a, long b, long c, long d) {
        return new Fuzzy(
                BigDecimal.valueOf(a),
                BigDecimal.valueOf(b),
                BigDecimal.valueOf(c),
                BigDecimal.valueOf(d),
                BigDecimal.ONE);
    }

    public boolean isCrisp() {
        return a.equals(d) && height.equals(BigDecimal.ONE);
    }

    public List<BigDecimal> points() {
        return List.of(a, b, c, d);
    }

    /** The mean of the four points; the value itself if it is crisp. */
    public BigDecimal expected() {
        return a.equals(d) ? a : Numbers.plain(a.add(b).add(c).add(d).divide(BigDecimal.valueOf(4)));
    }

    /** The sum point by point, with the lesser height. */
    public Fuzzy plus(Fuzzy other) {
        return new Fuzzy(a.add(other.a), b.add(other.b), c.add(other.c), d.add(other.d), height.min(other.height));
    }

    /** Every point multiplied by a factor that is not negative. */
    public Fuzzy times(BigDecimal factor) {
        return new Fuzzy(a.multiply(factor), b.multiply(factor), c.multiply(factor), d.multiply(factor), height);
    }

    /** The number as the language writes it: {@code 12.5}, {@code (1, 2, 4)} or {@code (5, 6, 7, 9; 0.8)}. */
    @Override
    public String toString() {
        if (isCrisp()) {
            return a.toPlainString();
        }
        boolean full = height.equals(BigDecimal.ONE);
        List<BigDecimal> shown = full && b.equals(c) ? List.of(a, b, d) : points();
        return shown.stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(", ", "(", full ? ")" : "; " + height.toPlainString() + ")"));
    }
}
