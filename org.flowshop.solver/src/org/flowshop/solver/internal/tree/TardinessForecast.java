package org.flowshop.solver.internal.tree;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowshop.solver.internal.score.IntInstance;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.tour.Assignment;

/**
 * What the open jobs of a prefix will cost, judged by a whole order. Each position ends when it does in that order, and work put
 * there delays the late jobs behind it. The assignment problem of jobs to positions gives each position its price.
 */
final class TardinessForecast {
    /** An end is taken as uncertain by so many mean processing times. */
    private static final double BLUR = 3;

    /** A job ends later than the one in its position by this share of how much longer it is than the mean. */
    private static final double OWN = 0.25;

    /** The assignment's costs are rounded to this share of a mean weight times a mean processing time. */
    private static final double RESOLUTION = 1e-4;

    /** The assignment takes up to the cube of this. */
    private static final int MOST_JOBS = 600;

    /** Times the latest end of 2^31, they fit a long. */
    private static final double MOST_WEIGHTS = 1 << 29;

    final int[] due;
    final long[] weights;

    /** Per job, the mean of its times. */
    final float[] work;

    /** Per number of placed jobs: the weight of the late jobs behind them. */
    final float[] lateWeight;

    /** Per number of placed jobs, and job: its least cost at a later position. */
    final float[][] costs;

    private final IntInstance ints;
    private final double meanTime;
    private long[] prices = {};

    TardinessForecast(Task task) {
        ints = task.ints();
        due = ints.due;
        weights = task.instance.weights.values();
        work = new float[ints.jobs];
        IntStream.range(0, ints.time.length)
                .forEach(at -> work[at / ints.machines] += (float) ints.time[at] / ints.machines);
        meanTime = Math.max(1, IntStream.of(ints.time).average().orElse(0));
        lateWeight = new float[ints.jobs + 1];

        costs = new float[ints.jobs + 1][ints.jobs];
    }

    static boolean serves(Task task) {
        double weights =
                LongStream.of(task.instance.weights.values()).asDoubleStream().sum();
        return task.size <= MOST_JOBS && weights < MOST_WEIGHTS;
    }

    void learn(int[] order) {
        int size = order.length;
        int[] ends = ints.ends(order);
        double blur = BLUR * meanTime;
        for (int i = size - 1; i >= 0; i--) {
            double late = (double) ends[i] - due[order[i]];
            lateWeight[i] = lateWeight[i + 1]
                    + (float) (weights[order[i]] * (1 + late / Math.sqrt(late * late + blur * blur)) / 2);
        }
        double unit = RESOLUTION
                * meanTime
                * Math.max(1, LongStream.of(weights).average().orElse(0));
        long[][] arcs = new long[size][size];
        for (int job = 0; job < size; job++) {
            for (int i = 0; i < size; i++) {
                double late = (double) ends[i] - due[job] + OWN * ints.machines * (work[job] - meanTime);
                arcs[job][i] = (long) ((weights[job] * (late + Math.sqrt(late * late + blur * blur)) / 2
                                + lateWeight[i + 1] * work[job])
                        / unit);
            }
        }
        prices = Assignment.prices(arcs, prices);
        long highest = LongStream.of(prices).max().orElse(0);
        for (int job = 0; job < size; job++) {
            long[] own = arcs[job];

            long least = Long.MAX_VALUE;
            for (int i = size - 1; i >= 0; i--) {
                least = Math.min(least, own[i] - prices[i] + highest);
                costs[i][job] = (float) (least * unit);
            }
        }
    }
}
