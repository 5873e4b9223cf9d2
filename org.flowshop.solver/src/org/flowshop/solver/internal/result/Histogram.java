package org.flowshop.solver.internal.result;

import java.util.List;
import java.util.stream.IntStream;
import org.flowshop.solver.Risk;

/** Counts values in equal bins, so that its size does not depend on their number. */
final class Histogram {
    private final int[] counts;
    private final double from;
    private final double perUnit;
    private long least = Long.MAX_VALUE;
    private long most = Long.MIN_VALUE;
    private double sum;
    private int total;

    /** The bins cover twice the range of some first values. The outer two take whatever lies beyond. */
    Histogram(int bins, long leastSeen, long mostSeen) {
        counts = new int[bins];
        double range = Math.max(1, mostSeen - leastSeen);
        from = leastSeen - range / 2;
        perUnit = bins / (2 * range);
    }

    void add(long value) {
        counts[Math.max(0, Math.min(counts.length - 1, (int) ((value - from) * perUnit)))]++;
        least = Math.min(least, value);
        most = Math.max(most, value);
        sum += value;
        total++;
    }

    double mean() {
        return sum / total;
    }

    /** The value that this share of all does not pass, to within half a bin. */
    double quantile(double share) {
        int bin = 0;
        for (long below = counts[0]; below < share * total; below += counts[bin]) {
            bin++;
        }
        return middle(bin);
    }

    private double middle(int bin) {
        return Math.max(least, Math.min(most, from + (bin + 0.5) / perUnit));
    }

    /** So many wider bins from the least value to the largest, in a unit. */
    List<Risk.Bin> coarse(int bins, double unit) {
        int[] joined = new int[least == most ? 1 : bins];
        double width = (double) (most - least) / joined.length;
        for (int bin = 0; bin < counts.length; bin++) {
            joined[least == most ? 0 : Math.min(bins - 1, (int) ((middle(bin) - least) / width))] += counts[bin];
        }
        return IntStream.range(0, joined.length)
                .mapToObj(i -> new Risk.Bin(
                        (least + i * width) * unit, (least + (i + 1) * width) * unit, (double) joined[i] / total))
                .toList();
    }
}
