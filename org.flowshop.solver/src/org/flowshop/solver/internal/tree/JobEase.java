package org.flowshop.solver.internal.tree;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * How easily each job fits anywhere in an order, in wholly idle machines. A beam that did not count it would use up
 * the easy jobs first. Long jobs are easy, and those with uneven times or a slope are hard.
 */
final class JobEase {
    /** Per standard deviation of a time from its machine's mean; tuned on generated shops. */
    private static final double LENGTH = 0.002;

    private static final double UNEVENNESS = 0.0037;
    private static final double SLOPE = 0.0065;

    /** So that an outlier does not decide alone. */
    private static final double MOST_DEVIATIONS = 2;

    /** A job's idle time is an ever smaller share of a longer order, so beyond this many jobs its ease shrinks too. */
    private static final double TUNED_JOBS = 70;

    private JobEase() {}

    /** The least is 0. */
    static float[] of(IntInstance ints) {
        int machines = ints.machines;
        double[] means = new double[machines];
        IntStream.range(0, ints.time.length).forEach(at -> means[at % machines] += (double) ints.time[at] / ints.jobs);
        IntToDoubleFunction deviation = at -> ints.time[at] - means[at % machines];
        double standard = Math.sqrt(IntStream.range(0, ints.time.length)
                .mapToDouble(deviation)
                .map(each -> each * each)
                .average()
                .orElse(0));
        double[] ease = new double[ints.jobs];
        for (int job = 0; job < ints.jobs && standard > 0; job++) {
            double slope = 0;
            for (int k = 0; k < machines; k++) {
                double own = Math.max(
                        -MOST_DEVIATIONS,
                        Math.min(MOST_DEVIATIONS, deviation.applyAsDouble(job * machines + k) / standard));
                ease[job] += LENGTH * own - UNEVENNESS * own * own;
                slope += own * (2 * k + 1 - machines) / machines;
            }
            ease[job] -= SLOPE * Math.abs(slope);
        }
        double least = DoubleStream.of(ease).min().orElse(0);
        float[] shifted = new float[ints.jobs];
        IntStream.range(0, ints.jobs)
                .forEach(job -> shifted[job] = (float) (Math.min(1, TUNED_JOBS / ints.jobs) * (ease[job] - least)));
        return shifted;
    }
}
