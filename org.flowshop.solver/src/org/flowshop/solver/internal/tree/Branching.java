package org.flowshop.solver.internal.tree;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.LoopColumns;
import org.flowshop.solver.internal.kernel.VectorColumns;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * The tree of a textbook shop for one objective. A node is a run of ints that sums up a prefix and a suffix; its children
 * add one open job to either. Each thread needs its own.
 */
abstract class Branching {
    final IntInstance ints;
    final int machines;
    Columns columns;

    /** Per open job of the node last priced: no order below that child costs less. */
    final long[] bounds;

    /** Per open job, how promising the child is; less is better. */
    final float[] guides;

    /** Per job. */
    final int[] columnOf;

    final float[] free;

    /** Which of the tree's two guides to use. */
    boolean secondGuide;

    private final BooleanSupplier vectors;

    /** @param vectors whether the vector form of the columns is exact here, and ready */
    Branching(IntInstance ints, BooleanSupplier vectors) {
        this.ints = ints;
        this.vectors = vectors;
        columns = new LoopColumns(ints.machines, ints.jobs);
        machines = ints.machines;
        bounds = new long[ints.jobs];
        guides = new float[ints.jobs];
        columnOf = new int[ints.jobs];
        free = new float[machines];
    }

    /** Says which jobs may be open in the nodes to come. */
    final void open(int[] jobs, int count) {
        if (columns instanceof LoopColumns && ints.jobs > Kernels.FEW_JOBS && vectors.getAsBoolean()) {
            columns = new VectorColumns(machines, ints.jobs);
        }
        columns.load(ints.time, jobs, count);
        for (int column = 0; column < count; column++) {
            columnOf[jobs[column]] = column;
        }
    }

    abstract int nodeSize();

    /** The objective of a whole order, in the int instance's units. */
    abstract long cost(int[] order);

    /** The node that keeps an order's jobs before {@code from} and, if this tree has suffixes, from {@code to} on. */
    abstract int[] root(int[] order, int from, int to);

    /** Fills {@link #bounds} for the open jobs {@code jobs[first..first + count)}, and says whether they go to the front. */
    abstract boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff);

    /**
     * Fills {@link #guides} for the node just priced.
     *
     * @param progress the share of the jobs that the children have placed
     */
    abstract void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress);

    abstract void child(int[] nodes, int node, int job, boolean front, int[] children, int child);

    /** The objective of a node without open jobs. */
    abstract long leafCost(int[] nodes, int node);

    /** About how many nanoseconds it takes to price and guide a node with this many open jobs. */
    abstract long work(int open);
}
