package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of the shop's clock, up to but not including its end. */
public record Interval(BigDecimal from, BigDecimal to) {
    public Interval {
        from = Numbers.plain(from);
        to = Numbers.plain(to);
        if (to.compareTo(from) < 0) {
            throw new IllegalArgumentException("an interval must not end before it starts");
        }
    }

    public BigDecimal length() {
        return Numbers.plain(to.subtract(from));
    }

    Interval plus(BigDecimal shift) {
        return new Interval(from.add(shift), to.add(shift));
    }

    /** Sorted, with those that touch or overlap joined. */
    static List<Interval> joined(List<Interval> intervals) {
        List<Interval> joined = new ArrayList<>();
        for (Interval next :
                intervals.stream().sorted(Comparator.comparing(Interval::from)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && next.from.compareTo(joined.get(last).to) <= 0) {
                joined.set(last, new Interval(joined.get(last).from, next.to.max(joined.get(last).to)));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
