package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * The flowtime's tree, which grows from the front. A child is judged by its flowtime and, early on, by the idle time that
 * it has caused (after Libralesso et al. 2022). The first guide counts idle time more on the first machines; the second counts it evenly, and for less.
 */
final class OneEnd extends SumTree {

    private final float[] sloped;
    private final float[] even;

    OneEnd(IntInstance ints, long latest) {
        super(ints, latest);
        sloped = new float[machines];
        even = new float[machines];
        Arrays.fill(even, 0.7f);
        for (int k = 0; k < machines; k++) {
            sloped[k] = 1.1f + 0.5f * (machines - 1 - 2 * k) / machines;
        }
    }

    @Override
    int nodeSize() {
        return machines + VALUES;
    }

    @Override
    long cost(int job, int end) {
        return end;
    }

    @Override
    float[] idleWeights() {
        return secondGuide ? even : sloped;
    }

    @Override
    int[] root(int[] order, int from, int to) {
        int[] node = Arrays.copyOf(ints.start, nodeSize());
        for (int i = 0; i < from; i++) {
            child(node, 0, order[i], true, node, 0);
        }
        return node;
    }

    /** No open job ends sooner than it would if it came next. The ends are floats, so their sum is rounded well down. */
    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        advance(nodes, node);
        long ends = 0;
        for (int i = 0; i < count; i++) {
            ends += (long) open.columns.end[open.columnOf[jobs[first + i]]];
        }
        Arrays.fill(bounds, 0, count, leafCost(nodes, node) + ends - (ends >> 12));
        return true;
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        float perIdle = (1 - progress) * (progress + 0.1f) * ints.jobs / machines;
        float base = progress * leafCost(nodes, node) + perIdle * idle(nodes, node);
        for (int i = 0; i < count; i++) {
            int column = open.columnOf[jobs[first + i]];
            guides[i] = base + perIdle * open.columns.sum[column] + progress * open.columns.end[column];
        }
    }

    @Override
    long work(int open) {
        return 60 + 2L * machines + (open + 16L) * (machines + 40) / 16;
    }
}
