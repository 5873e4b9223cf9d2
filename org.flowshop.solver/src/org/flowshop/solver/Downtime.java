package org.flowshop.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * When a machine is shut while the shop's clock runs. For an unbroken machine, each night or break of the clock is an
 * interval without length.
 *
 * @param once in order, and all before the repeated ones
 * @param repeated in order; they come again after each period, without end
 */
public record Downtime(List<Interval> once, List<Interval> repeated, BigDecimal period) {
    public static final Downtime NONE = new Downtime(List.of(), List.of(), BigDecimal.ZERO);

    public Downtime {
        once = List.copyOf(once);
        repeated = List.copyOf(repeated);
    }

    public boolean isEmpty() {
        return once.isEmpty() && repeated.isEmpty();
    }

    /** The parts that lie between two times and have a length, in order. */
    public List<Interval> between(BigDecimal from, BigDecimal to) {
        List<Interval> parts = new ArrayList<>();
        collect(once, BigDecimal.ZERO, from, to, parts);
        if (!repeated.isEmpty()) {
            BigDecimal first = repeated.get(0).from();
            BigDecimal shift = from.subtract(first)
                    .max(BigDecimal.ZERO)
                    .divideToIntegralValue(period)
                    .multiply(period);
            for (; first.add(shift).compareTo(to) < 0; shift = shift.add(period)) {
                collect(repeated, shift, from, to, parts);
            }
        }
        return Interval.joined(parts);
    }

    private static void collect(
            List<Interval> all, BigDecimal shift, BigDecimal from, BigDecimal to, List<Interval> parts) {
        BigDecimal since = from.subtract(shift);
        int found = Collections.binarySearch(all, new Interval(since, since), Comparator.comparing(Interval::to));
        for (int i = found < 0 ? -found - 1 : found;
                i < all.size() && all.get(i).from().add(shift).compareTo(to) < 0;
                i++) {
            Interval each = all.get(i).plus(shift);
            if (each.from().max(from).compareTo(each.to().min(to)) < 0) {
                parts.add(new Interval(each.from().max(from), each.to().min(to)));
            }
        }
    }

    /** The longest time without a gap that comes again and again; empty if the gaps end. */
    public Optional<BigDecimal> longestStretch() {
        return IntStream.range(0, repeated.size())
                .mapToObj(i -> (i + 1 < repeated.size()
                                ? repeated.get(i + 1)
                                : repeated.get(0).plus(period))
                        .from()
                        .subtract(repeated.get(i).to()))
                .max(Comparator.naturalOrder());
    }

    /** No machine with this downtime takes longer over so much work in so many pieces. */
    BigDecimal longestDelay(BigDecimal work, int pieces) {
        BigDecimal lastOnce =
                once.isEmpty() ? BigDecimal.ZERO : once.get(once.size() - 1).to();
        return lastOnce.add(periodsFor(work).add(BigDecimal.valueOf(pieces)).multiply(period));
    }

    BigDecimal gapsDuring(BigDecimal work) {
        return periodsFor(work).multiply(BigDecimal.valueOf(repeated.size()));
    }

    private BigDecimal periodsFor(BigDecimal work) {
        BigDecimal open = repeated.stream().map(Interval::length).reduce(period, BigDecimal::subtract);
        return repeated.isEmpty() ? BigDecimal.ZERO : work.divide(open, 0, RoundingMode.CEILING);
    }
}
