package org.flowshop.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import org.flowshop.solver.Limits;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Rounded to at most so many decimals, without trailing zeros. */
    public static String rounded(double value, int decimals) {
        return rounded(BigDecimal.valueOf(value), decimals);
    }

    public static String rounded(BigDecimal value, int decimals) {
        return value.setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** With exactly so many decimals, for columns. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A score: exact if it is short, else to four decimals. */
    public static String score(BigDecimal value) {
        return value.scale() <= Limits.DECIMALS ? value.toPlainString() : rounded(value, 4);
    }

    /** A share from 0 to 1 as {@code 12.34%}. */
    public static String percent(double share) {
        return rounded(100 * share, 2) + "%";
    }

    /** A count with its noun: {@code 1 job}, {@code 20,000 jobs}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A span of time in its largest fitting units: {@code 45 s}, {@code 3 min 5 s}, {@code 2 h 10 min}. */
    public static String span(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + " h " + time.toMinutesPart() + " min";
        }
        return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
    }
}
