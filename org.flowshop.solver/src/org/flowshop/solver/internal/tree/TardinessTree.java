package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * The weighted tardiness's tree, which grows from the front. A child is judged by its tardiness, by how much its work and idle
 * time delay the late jobs to come, and by the {@link TardinessForecast} of its open jobs.
 */
final class TardinessTree extends Branching {
    /** The node's values after the machines' clocks. The tardiness takes two ints; the time used, work and idle, is a float. */
    private static final int TARDINESS = 0;

    private static final int USED = 2;
    private static final int PLACED = 3;

    /** Idle time counts this much beside work, and by this slope more on the first machines. */
    private static final float IDLE = 0.9f;

    private static final float SLOPE = 0.5f;

    private final TardinessForecast forecast;
    private final float[] idleWeights;

    /** @param latest no order ends later */
    TardinessTree(IntInstance ints, long latest, TardinessForecast forecast) {
        super(ints, () -> latest <= Kernels.FLOAT_RANGE && VectorKernel.ONE_END.isReady());
        this.forecast = forecast;
        idleWeights = new float[machines];
        for (int k = 0; k < machines; k++) {
            idleWeights[k] = IDLE * (1 + SLOPE * (machines - 1 - 2 * k) / machines) / machines;
        }
    }

    @Override
    int nodeSize() {
        return machines + 4;
    }

    @Override
    long cost(int[] order) {
        int[] ends = ints.ends(order);
        return IntStream.range(0, order.length)
                .mapToLong(i -> tardiness(order[i], ends[i]))
                .sum();
    }

    private long tardiness(int job, int end) {
        return forecast.weights[job] * Math.max(0, (long) end - forecast.due[job]);
    }

    /** Only for whole orders. */
    @Override
    int[] root(int[] order, int from, int to) {
        forecast.learn(order);
        return Arrays.copyOf(ints.start, nodeSize());
    }

    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        return true;
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        for (int k = 0; k < machines; k++) {
            free[k] = nodes[node + k];
        }
        columns.advance(free, idleWeights);
        int placed = ints.jobs - count + 1;
        float[] later = forecast.costs[placed];
        float lateWeight = forecast.lateWeight[placed];
        float base = leafCost(nodes, node) + lateWeight * Float.intBitsToFloat(nodes[node + machines + USED]);
        for (int i = 0; i < count; i++) {
            base += later[jobs[first + i]];
        }
        for (int i = 0; i < count; i++) {
            int job = jobs[first + i];
            int column = columnOf[job];
            float late = columns.end[column] - forecast.due[job];
            guides[i] = Math.abs(base
                    - later[job]
                    + forecast.weights[job] * 0.5f * (late + Math.abs(late))
                    + lateWeight * (forecast.work[job] + columns.sum[column]));
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        int end = ints.release[job];
        float used = Float.intBitsToFloat(nodes[node + machines + USED]) + forecast.work[job];
        for (int k = 0, first = job * machines; k < machines; k++) {
            int start = Math.max(end, nodes[node + k]);
            used += idleWeights[k] * (start - nodes[node + k]);
            end = start + ints.time[first + k];
            children[child + k] = end;
        }
        long tardiness = leafCost(nodes, node) + tardiness(job, end);
        children[child + machines + TARDINESS] = (int) (tardiness >>> 32);
        children[child + machines + TARDINESS + 1] = (int) tardiness;
        children[child + machines + USED] = Float.floatToRawIntBits(used);
        children[child + machines + PLACED] = nodes[node + machines + PLACED] + hash(job);
    }

    @Override
    int kind(int[] nodes, int node, int job) {
        return kind(nodes[node + machines + PLACED], job);
    }

    @Override
    long leafCost(int[] nodes, int node) {
        return (long) nodes[node + machines + TARDINESS] << 32
                | Integer.toUnsignedLong(nodes[node + machines + TARDINESS + 1]);
    }

    @Override
    long work(int open) {
        return 100 + 3L * machines + (open + 16L) * (machines + 60) / 16;
    }
}
