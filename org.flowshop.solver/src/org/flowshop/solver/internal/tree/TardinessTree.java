package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * The weighted tardiness's tree, which grows from the front. A child is judged by its tardiness, by how much its work and idle
 * time delay the late jobs to come, and by the {@link TardinessForecast} of its open jobs.
 */
final class TardinessTree extends SumTree {
    /** The node's further values: its jobs' work as a float, and a hash of their set. */
    private static final int WORK = VALUES;

    private static final int PLACED = VALUES + 1;

    /** Idle time counts this much beside work, and by this slope more on the first machines. */
    private static final float IDLE = 0.9f;

    private static final float SLOPE = 0.5f;

    private final TardinessForecast forecast;
    private final float[] idleWeights;

    TardinessTree(IntInstance ints, long latest, TardinessForecast forecast) {
        super(ints, latest);
        this.forecast = forecast;
        idleWeights = new float[machines];
        for (int k = 0; k < machines; k++) {
            idleWeights[k] = IDLE * (1 + SLOPE * (machines - 1 - 2 * k) / machines) / machines;
        }
    }

    @Override
    int nodeSize() {
        return machines + PLACED + 1;
    }

    @Override
    float[] idleWeights() {
        return idleWeights;
    }

    @Override
    long cost(int job, int end) {
        return forecast.weights[job] * Math.max(0, (long) end - forecast.due[job]);
    }

    /** Only for whole orders. */
    @Override
    int[] root(int[] order, int from, int to) {
        forecast.learn(order);
        return Arrays.copyOf(ints.start, nodeSize());
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        advance(nodes, node);
        int placed = ints.jobs - count + 1;
        float[] later = forecast.costs[placed];
        float lateWeight = forecast.lateWeight[placed];
        float base = leafCost(nodes, node) + lateWeight * (placedWork(nodes, node) + idle(nodes, node));
        for (int i = 0; i < count; i++) {
            base += later[jobs[first + i]];
        }
        for (int i = 0; i < count; i++) {
            int job = jobs[first + i];
            int column = open.columnOf[job];
            float late = open.columns.end[column] - forecast.due[job];
            guides[i] = Math.abs(base
                    - later[job]
                    + forecast.weights[job] * 0.5f * (late + Math.abs(late))
                    + lateWeight * (forecast.work[job] + open.columns.sum[column]));
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        super.child(nodes, node, job, front, children, child);
        children[child + machines + WORK] = Float.floatToRawIntBits(placedWork(nodes, node) + forecast.work[job]);
        children[child + machines + PLACED] = nodes[node + machines + PLACED] + hash(job);
    }

    @Override
    int kind(int[] nodes, int node, int job) {
        return kind(nodes[node + machines + PLACED], job);
    }

    private float placedWork(int[] nodes, int node) {
        return Float.intBitsToFloat(nodes[node + machines + WORK]);
    }

    @Override
    long work(int open) {
        return 100 + 3L * machines + (open + 16L) * (machines + 60) / 16;
    }
}
