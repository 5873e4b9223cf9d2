package org.flowshop.solver;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** A time in which a machine or the whole plant does not work, such as a repair or a holiday. */
public sealed interface Closure {
    /** Between two moments. The end of a day is midnight of the next. */
    record Dates(LocalDateTime from, LocalDateTime to) implements Closure {
        public Dates {
            requireOrder(from.isBefore(to));
        }
    }

    /** Between two times of the shop's clock, which runs on meanwhile. It needs no start. */
    record ClockTimes(BigDecimal from, BigDecimal to) implements Closure {
        public ClockTimes {
            from = Numbers.checked("the start of a closure", from);
            to = Numbers.checked("the end of a closure", to);
            requireOrder(from.compareTo(to) < 0);
        }
    }

    private static void requireOrder(boolean rising) {
        if (!rising) {
            throw new IllegalArgumentException("a closure must end after it starts");
        }
    }
}
