package org.flowshop.solver.internal.tree;

import java.util.Set;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.score.IntInstance;

/** The makespan's tree, which grows from both ends (Libralesso, Focke, Secardin and Jost 2022; Gmys et al. 2020). */
final class TwoEnds extends Branching {
    static final Set<Rule> SUPPORTED = Set.of(Rule.FUZZY, Rule.RELEASES, Rule.READY_TIMES, Rule.PASSING, Rule.LAGS);

    private final float[] work;

    private final int[] total;

    private final int rootBound;

    /** @param cutoff no node with a bound above it will be priced */
    TwoEnds(IntInstance ints, long cutoff) {
        super(ints, () -> cutoff + ints.longestJob <= Kernels.SHORT_RANGE && VectorKernel.TWO_ENDS.isReady());
        work = new float[machines];
        rootBound = largestLoad(ints);
        total = ints.start.clone();
        IntStream.range(0, ints.time.length).forEach(at -> total[at % machines] += ints.time[at]);
    }

    /** No node has a bound below this. */
    static int largestLoad(IntInstance ints) {
        return IntStream.range(0, ints.machines)
                .map(k -> ints.start[k]
                        + IntStream.range(0, ints.jobs)
                                .map(job -> ints.time[job * ints.machines + k])
                                .sum())
                .max()
                .orElse(0);
    }

    @Override
    int nodeSize() {
        return Columns.RELEASED * machines + 1;
    }

    @Override
    long cost(int[] order) {
        return ints.makespan(order);
    }

    @Override
    int[] root(int[] order, int from, int to) {
        int[] node = new int[nodeSize()];
        for (int k = 0; k < machines; k++) {
            node[Columns.FRONT * machines + k] = ints.start[k];
            node[Columns.FRONT_WORK * machines + k] = ints.start[k];
            node[Columns.REST * machines + k] = total[k] - ints.start[k];
        }
        for (int i = 0; i < from; i++) {
            child(node, 0, order[i], true, node, 0);
        }
        for (int i = order.length - 1; i >= to; i--) {
            child(node, 0, order[i], false, node, 0);
        }
        return node;
    }

    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        columns.bound(nodes, node);
        int limit = (int) cutoff;
        int moreInFront = 0;
        long largerInFront = 0;
        for (int i = 0; i < count; i++) {
            int column = columnOf[jobs[first + i]];
            int front = columns.frontBound(column);
            int back = columns.backBound(column);
            int frontSurvives = front - limit >> 31;
            int backSurvives = back - limit >> 31;
            moreInFront += backSurvives - frontSurvives;
            largerInFront += (front & frontSurvives) - (back & backSurvives);
        }
        boolean inFront = growsFront(nodes, node, moreInFront, largerInFront);
        takeBounds(jobs, first, count, inFront);
        return inFront;
    }

    /**
     * Each end gets a job first: the bounds say little before, and a beam that puts it off compares unlike nodes.
     * Then it is the end with fewer children below the cutoff; on a tie, the one whose bounds are larger.
     */
    boolean growsFront(int[] nodes, int node, long moreInFront, long largerInFront) {
        boolean noFront = nodes[node + Columns.FRONT_WORK * machines + machines - 1] == ints.start[machines - 1];
        boolean noBack = nodes[node + Columns.BACK * machines] == 0;
        return noFront != noBack ? noFront : moreInFront < 0 || moreInFront == 0 && largerInFront >= 0;
    }

    /** From the columns, once they have been priced. */
    void takeBounds(short[] jobs, int first, int count, boolean inFront) {
        for (int i = 0; i < count; i++) {
            int column = columnOf[jobs[first + i]];
            bounds[i] = inFront ? columns.frontBound(column) : columns.backBound(column);
        }
    }

    /** By the bound, and by the share of time that machines idle at both ends. */
    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {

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
        columns.busyShare(free, work, front);
        float[] busy = columns.sum;
        float weight = 0.5f / machines + idleCost;
        for (int i = 0; i < count; i++) {
            guides[i] = (int) bounds[i] - rootBound + 1 + weight * (idle - busy[columnOf[jobs[first + i]]]);
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        System.arraycopy(nodes, node, children, child, nodeSize());
        int[] time = ints.time;
        int first = job * machines;
        int rest = child + Columns.REST * machines;
        int end = front ? ints.release[job] : 0;
        if (front) {
            for (int k = 0, at = child + Columns.FRONT * machines, done = child + Columns.FRONT_WORK * machines;
                    k < machines;
                    k++) {
                end = Math.max(end, children[at + k]) + time[first + k];
                children[at + k] = end;
                children[done + k] += time[first + k];
                children[rest + k] -= time[first + k];
            }
        } else {
            for (int k = machines - 1, at = child + Columns.BACK * machines; k >= 0; k--) {
                end = Math.max(end, children[at + k]) + time[first + k];
                children[at + k] = end;
                children[rest + k] -= time[first + k];
            }
            int released = child + Columns.RELEASED * machines;
            children[released] = Math.max(children[released], ints.release[job] + end);
        }
    }

    @Override
    long leafCost(int[] nodes, int node) {
        int makespan = nodes[node + Columns.RELEASED * machines];
        for (int k = 0; k < machines; k++) {
            makespan = Math.max(
                    makespan, nodes[node + Columns.FRONT * machines + k] + nodes[node + Columns.BACK * machines + k]);
        }
        return makespan;
    }

    @Override
    long work(int open) {
        return 60 + 4L * machines + (open + 16L) * (machines + 20) / 8;
    }
}
