package org.flowshop.io.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time, from the smallest up. */
public enum Unit {
    S(1, "s|secs?|seconds?|sek|sekunden"),
    MIN(60, "mins?|minutes?|minuten|minutos|minuti"),
    H(3_600, "h|hrs?|hours?|std|stunden|heures|horas"),
    D(86_400, "d|days?|tage?");

    private final BigDecimal seconds;
    private final Pattern spellings;

    Unit(int seconds, String spellings) {
        this.seconds = BigDecimal.valueOf(seconds);
        this.spellings = Pattern.compile(
                "[(\\[]?(?:in )?(?:" + spellings + ")\\.?(?: ?/ ?\\p{L}+| per \\p{L}+)?[)\\]]?",
                Pattern.CASE_INSENSITIVE);
    }

    /** The unit that a text such as {@code min} or {@code [hours]} names. */
    static Optional<Unit> named(String text) {
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(text).matches())
                .findFirst();
    }

    /** The label for a shop. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    BigDecimal convert(BigDecimal value, Unit target) {
        return target == this ? value : value.multiply(seconds).divide(target.seconds, MathContext.DECIMAL128);
    }
}
