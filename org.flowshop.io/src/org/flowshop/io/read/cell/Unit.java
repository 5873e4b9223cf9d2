package org.flowshop.io.read.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.solver.WorkingHours;

/** A unit of time, from the smallest up. */
public enum Unit {
    S(1, "s|secs?|seconds?|sek|sekunden|m?m:ss"),
    MIN(60, "h?h:mm(?::ss)?|mins?|mn|minutes?|minuten|minutos|minuti|minuty|мин|分钟|分"),
    H(3_600, "h|hrs?|hours?|std|stunden|heures?|horas?|ore|godz|ч|小时|時間"),
    D(86_400, "d|days?|tage?|jours?|d[ií]as?");

    private final int seconds;
    private final Pattern spellings;

    Unit(int seconds, String spellings) {
        this.seconds = seconds;
        this.spellings = Pattern.compile(
                "[(\\[]?(?:in |en )?(?:" + spellings + ")\\.?(?: ?/ ?\\p{L}+| per \\p{L}+)?[)\\]]?",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** The unit that a text such as {@code min} or {@code [hours]} names. */
    public static Optional<Unit> named(String text) {
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(text).matches())
                .findFirst();
    }

    /** The label for a shop. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A day is one of work. */
    public int seconds(WorkingHours hours) {
        return this == D ? (int) hours.longestDay().toSeconds() : seconds;
    }

    public BigDecimal convert(BigDecimal value, Unit target, WorkingHours hours) {
        return target == this
                ? value
                : value.multiply(BigDecimal.valueOf(seconds(hours)))
                        .divide(BigDecimal.valueOf(target.seconds(hours)), MathContext.DECIMAL128);
    }
}
