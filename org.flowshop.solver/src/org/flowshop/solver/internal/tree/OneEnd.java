package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.score.Core;
import org.flowshop.solver.internal.search.Tune;

/**
 * The tree for flowtime or tardiness, which grows from the front. A child is judged by what its jobs cost and, early on,
 * by the idle time and the earliness that they cause (after Libralesso et al. 2022, and Fernandez-Viagas et al. 2018).
 */
final class OneEnd extends Branching {
    /** The node's values after the machines' clocks. The cost takes two ints, the others are floats. */
    private static final int COST = 0;

    private static final int IDLE = 2;
    private static final int EARLY = 3;

    /** Per job: it costs from this time on. */
    private final int[] dates;

    private final float[] weights;
    private final float idleScale = (float) Tune.get("idle", 1);
    private final float earlyScale = (float) Tune.get("early", 1);
    private final float idleBase = (float) Tune.get("base", 0);

    /** @param latest no order ends later */
    OneEnd(Core core, int[] dates, long latest) {
        super(core, () -> latest <= Kernels.FLOAT_RANGE && VectorKernel.ONE_END.isReady());
        this.dates = dates;
        weights = new float[machines];
        for (int k = 0; k < machines; k++) {
            weights[k] = 1 + (float) Tune.get("slope", 0) * (machines - 1 - 2 * k) / machines;
        }
    }

    @Override
    int nodeSize() {
        return machines + 4;
    }

    @Override
    long cost(int[] order) {
        int[] ends = core.ends(order);
        return IntStream.range(0, order.length)
                .mapToLong(i -> Math.max(0, ends[i] - dates[order[i]]))
                .sum();
    }

    @Override
    int[] root(int[] order, int from, int to) {
        int[] node = Arrays.copyOf(core.start, nodeSize());
        for (int i = 0; i < from; i++) {
            child(node, 0, order[i], true, node, 0);
        }
        return node;
    }

    /** No open job ends sooner than it would if it came next. The ends are floats, so they are first rounded well down. */
    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        for (int k = 0; k < machines; k++) {
            free[k] = nodes[node + k];
        }
        columns.advance(free, weights);
        long bound = costOf(nodes, node);
        for (int i = 0; i < count; i++) {
            int job = jobs[first + i];
            bound += Math.max(0, (int) (columns.end[columnOf[job]] * (1 - 0x1p-13f)) - dates[job]);
        }
        Arrays.fill(bounds, 0, count, bound);
        return true;
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        float perIdle = (1 - progress) * (progress + idleBase) * core.jobs / machines * idleScale;
        float perEarly = (1 - progress) * earlyScale;
        float base = progress * costOf(nodes, node)
                + perIdle * Float.intBitsToFloat(nodes[node + machines + IDLE])
                + perEarly * Float.intBitsToFloat(nodes[node + machines + EARLY]);
        for (int i = 0; i < count; i++) {
            int job = jobs[first + i];
            float late = columns.end[columnOf[job]] - dates[job];
            float size = Math.abs(late);
            guides[i] = base
                    + perIdle * columns.sum[columnOf[job]]
                    + 0.5f * (progress * (size + late) + perEarly * (size - late));
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        int end = 0;
        float idle = Float.intBitsToFloat(nodes[node + machines + IDLE]);
        for (int k = 0, first = job * machines; k < machines; k++) {
            int start = Math.max(end, nodes[node + k]);
            idle += weights[k] * (start - nodes[node + k]);
            end = start + core.time[first + k];
            children[child + k] = end;
        }
        long cost = costOf(nodes, node) + Math.max(0, end - dates[job]);
        float early = Float.intBitsToFloat(nodes[node + machines + EARLY]) + Math.max(0, dates[job] - end);
        children[child + machines + COST] = (int) (cost >>> 32);
        children[child + machines + COST + 1] = (int) cost;
        children[child + machines + IDLE] = Float.floatToRawIntBits(idle);
        children[child + machines + EARLY] = Float.floatToRawIntBits(early);
    }

    private long costOf(int[] nodes, int node) {
        return (long) nodes[node + machines + COST] << 32 | Integer.toUnsignedLong(nodes[node + machines + COST + 1]);
    }

    @Override
    long work(int open) {
        return 60 + 2L * machines + (open + 16L) * (machines + 40) / 16;
    }
}
