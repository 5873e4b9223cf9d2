package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * The flowtime's tree, which grows from the front. A child is judged by its flowtime and, early on, by the idle time that
 * it has caused (after Libralesso et al. 2022). The first guide counts idle time more on the first machines; the second counts it evenly, and for less.
 */
final class OneEnd extends Branching {
    /** The node's values after the machines' clocks. The flowtime takes two ints; the idle time is a float. */
    private static final int FLOWTIME = 0;

    private static final int IDLE = 2;

    private final float[] sloped;
    private final float[] even;

    /** @param latest no order ends later */
    OneEnd(IntInstance ints, long latest) {
        super(ints, () -> latest <= Kernels.FLOAT_RANGE && VectorKernel.ONE_END.isReady());
        sloped = new float[machines];
        even = new float[machines];
        Arrays.fill(even, 0.7f);
        for (int k = 0; k < machines; k++) {
            sloped[k] = 1.1f + 0.5f * (machines - 1 - 2 * k) / machines;
        }
    }

    @Override
    int nodeSize() {
        return machines + 3;
    }

    @Override
    long cost(int[] order) {
        return IntStream.of(ints.ends(order)).asLongStream().sum();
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
        for (int k = 0; k < machines; k++) {
            free[k] = nodes[node + k];
        }
        columns.advance(free, secondGuide ? even : sloped);
        long ends = 0;
        for (int i = 0; i < count; i++) {
            ends += (long) columns.end[columnOf[jobs[first + i]]];
        }
        Arrays.fill(bounds, 0, count, flowtime(nodes, node) + ends - (ends >> 12));
        return true;
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        float perIdle = (1 - progress) * (progress + 0.1f) * ints.jobs / machines;
        float base = progress * flowtime(nodes, node) + perIdle * Float.intBitsToFloat(nodes[node + machines + IDLE]);
        for (int i = 0; i < count; i++) {
            int column = columnOf[jobs[first + i]];
            guides[i] = base + perIdle * columns.sum[column] + progress * columns.end[column];
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        float[] weights = secondGuide ? even : sloped;
        int end = ints.release[job];
        float idle = Float.intBitsToFloat(nodes[node + machines + IDLE]);
        for (int k = 0, first = job * machines; k < machines; k++) {
            int start = Math.max(end, nodes[node + k]);
            idle += weights[k] * (start - nodes[node + k]);
            end = start + ints.time[first + k];
            children[child + k] = end;
        }
        long flowtime = flowtime(nodes, node) + end;
        children[child + machines + FLOWTIME] = (int) (flowtime >>> 32);
        children[child + machines + FLOWTIME + 1] = (int) flowtime;
        children[child + machines + IDLE] = Float.floatToRawIntBits(idle);
    }

    @Override
    long leafCost(int[] nodes, int node) {
        return flowtime(nodes, node);
    }

    private long flowtime(int[] nodes, int node) {
        return (long) nodes[node + machines + FLOWTIME] << 32
                | Integer.toUnsignedLong(nodes[node + machines + FLOWTIME + 1]);
    }

    @Override
    long work(int open) {
        return 60 + 2L * machines + (open + 16L) * (machines + 40) / 16;
    }
}
