package org.flowshop.solver.internal.tree;

import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.score.IntInstance;

/** The prefix and suffix of a node of {@link TwoEnds} on one crisp layer, laid out as {@link Columns} says. */
final class LayerEnds {
    final OpenColumns open;
    private final IntInstance ints;
    private final int machines;
    private final int[] total;
    private final float[] free;
    private final float[] work;

    /** @param cutoff no node with a bound above it will be priced */
    LayerEnds(IntInstance ints, long cutoff) {
        this.ints = ints;
        open = new OpenColumns(
                ints, () -> cutoff + ints.longestJob <= Kernels.SHORT_RANGE && VectorKernel.TWO_ENDS.isReady());
        machines = ints.machines;
        total = totals(ints);
        free = new float[machines];
        work = new float[machines];
    }

    /** Per machine, its work and the time until it is ready. */
    private static int[] totals(IntInstance ints) {
        int[] totals = ints.start.clone();
        IntStream.range(0, ints.time.length).forEach(at -> totals[at % ints.machines] += ints.time[at]);
        return totals;
    }

    /** No node has a bound below this. */
    static int largestLoad(IntInstance ints) {
        return IntStream.of(totals(ints)).max().orElse(0);
    }

    int nodeSize() {
        return Columns.RELEASED * machines + 1;
    }

    void root(int[] order, int from, int to, int[] nodes, int node) {
        for (int k = 0; k < machines; k++) {
            nodes[node + Columns.FRONT * machines + k] = ints.start[k];
            nodes[node + Columns.FRONT_WORK * machines + k] = ints.start[k];
            nodes[node + Columns.REST * machines + k] = total[k] - ints.start[k];
        }
        for (int i = 0; i < from; i++) {
            place(nodes, node, order[i], true);
        }
        for (int i = order.length - 1; i >= to; i--) {
            place(nodes, node, order[i], false);
        }
    }

    boolean hasFront(int[] nodes, int node) {
        return nodes[node + Columns.FRONT * machines + machines - 1] > ints.start[machines - 1];
    }

    boolean hasBack(int[] nodes, int node) {
        return nodes[node + Columns.BACK * machines] > 0;
    }

    /** Per open job, the sum over both ends and all machines of the share of time that they idle once it is placed. */
    void idleShares(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float[] shares) {
        float idle = 2 * machines;
        for (int k = 0; k < machines; k++) {
            int frontEnd = nodes[node + Columns.FRONT * machines + k];
            int backEnd = nodes[node + Columns.BACK * machines + k];
            int frontWork = nodes[node + Columns.FRONT_WORK * machines + k];
            int backWork = total[k] - frontWork - nodes[node + Columns.REST * machines + k];
            int i = front ? k : machines - 1 - k;
            free[i] = Math.max(1, front ? frontEnd : backEnd);
            work[i] = front ? frontWork : backWork;
            idle -= front ? (float) backWork / Math.max(1, backEnd) : (float) frontWork / Math.max(1, frontEnd);
        }
        open.columns.busyShare(free, work, front);
        float[] busy = open.columns.sum;
        for (int i = 0; i < count; i++) {
            shares[i] = idle - busy[open.columnOf[jobs[first + i]]];
        }
    }

    void place(int[] nodes, int node, int job, boolean front) {
        int[] time = ints.time;
        int first = job * machines;
        int rest = node + Columns.REST * machines;
        int end = front ? ints.release[job] : 0;
        if (front) {
            for (int k = 0, at = node + Columns.FRONT * machines, done = node + Columns.FRONT_WORK * machines;
                    k < machines;
                    k++) {
                end = Math.max(end, nodes[at + k]) + time[first + k];
                nodes[at + k] = end;
                nodes[done + k] += time[first + k];
                nodes[rest + k] -= time[first + k];
            }
        } else {
            for (int k = machines - 1, at = node + Columns.BACK * machines; k >= 0; k--) {
                end = Math.max(end, nodes[at + k]) + time[first + k];
                nodes[at + k] = end;
                nodes[rest + k] -= time[first + k];
            }
            int released = node + Columns.RELEASED * machines;
            nodes[released] = Math.max(nodes[released], ints.release[job] + end);
        }
    }

    /** Of a node without open jobs. */
    int makespan(int[] nodes, int node) {
        int makespan = nodes[node + Columns.RELEASED * machines];
        for (int k = 0; k < machines; k++) {
            makespan = Math.max(
                    makespan, nodes[node + Columns.FRONT * machines + k] + nodes[node + Columns.BACK * machines + k]);
        }
        return makespan;
    }
}
