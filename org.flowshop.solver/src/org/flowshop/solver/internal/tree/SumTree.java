package org.flowshop.solver.internal.tree;

import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.score.IntInstance;

/** A tree for a sum over the jobs' ends. */
abstract class SumTree extends FrontTree {
    /** How many of a node's values follow the clocks here: the sum in two ints, and the weighted idle time as a float. */
    static final int VALUES = 3;

    private static final int IDLE = 2;

    /** @param latest no order ends later */
    SumTree(IntInstance ints, long latest) {
        super(ints, () -> latest <= Kernels.FLOAT_RANGE && VectorKernel.ONE_END.isReady());
    }

    /** What a job that ends at this time adds to the sum. */
    abstract long cost(int job, int end);

    /** Per machine, how much its idle time counts. */
    abstract float[] idleWeights();

    @Override
    final long cost(int[] order) {
        int[] ends = ints.ends(order);
        return IntStream.range(0, order.length)
                .mapToLong(i -> cost(order[i], ends[i]))
                .sum();
    }

    /** Puts each column's job behind the node. */
    final void advance(int[] nodes, int node) {
        open.columns.advance(clocks(nodes, node), idleWeights());
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        float[] weights = idleWeights();
        int end = ints.release[job];
        float idle = idle(nodes, node);
        for (int k = 0, first = job * machines; k < machines; k++) {
            int start = Math.max(end, nodes[node + k]);
            idle += weights[k] * (start - nodes[node + k]);
            end = start + ints.time[first + k];
            children[child + k] = end;
        }
        long sum = leafCost(nodes, node) + cost(job, end);
        children[child + machines] = (int) (sum >>> 32);
        children[child + machines + 1] = (int) sum;
        children[child + machines + IDLE] = Float.floatToRawIntBits(idle);
    }

    final float idle(int[] nodes, int node) {
        return Float.intBitsToFloat(nodes[node + machines + IDLE]);
    }

    /** Of any node, the sum over its placed jobs. */
    @Override
    final long leafCost(int[] nodes, int node) {
        return (long) nodes[node + machines] << 32 | Integer.toUnsignedLong(nodes[node + machines + 1]);
    }
}
