package org.flowshop.solver.internal.tree;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.LoopColumns;
import org.flowshop.solver.internal.kernel.VectorColumns;
import org.flowshop.solver.internal.score.IntInstance;

/**
 * The tree of a shop for one objective. A node is a run of ints that sums up a prefix and a suffix; its children
 * add one open job to either. Each thread needs its own.
 */
abstract class Branching {
    static final int UNIQUE = 0;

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

    /** Which of the flowtime's two guides to use. */
    boolean secondGuide;

    /** For the makespan's guide, what a wholly idle machine adds to the bound. With 0, idle time only breaks ties. */
    float idleCost;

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
    void open(int[] jobs, int count) {
        if (columns instanceof LoopColumns && ints.jobs > Kernels.FEW_JOBS && vectors.getAsBoolean()) {
            columns = new VectorColumns(machines, ints.jobs);
        }
        columns.load(ints.time, ints.release, jobs, count);
        for (int column = 0; column < count; column++) {
            columnOf[jobs[column]] = column;
        }
    }

    /** Fills {@link #free} from a node that starts with the machines' clocks. */
    final void readClocks(int[] nodes, int node) {
        for (int k = 0; k < machines; k++) {
            free[k] = nodes[node + k];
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

    /** Of the children of one kind, a beam keeps only the most promising, unless the kind is {@link #UNIQUE}. */
    int kind(int[] nodes, int node, int job) {
        return UNIQUE;
    }

    /** The objective of a node without open jobs. */
    abstract long leafCost(int[] nodes, int node);

    /** About how many nanoseconds it takes to price and guide a node with this many open jobs. */
    abstract long work(int open);

    /**
     * Children with the same jobs and the same last one differ little in what can follow.
     *
     * @param placed the sum of the {@link #hash} of each job of the parent
     */
    static int kind(int placed, int job) {
        return placed + hash(~job) | 1;
    }

    static int hash(int job) {
        long bits = (job + 1L) * 0x9E3779B97F4A7C15L + 1;
        return (int) ((bits ^ bits >>> 29) * 0xBF58476D1CE4E5B9L >>> 32);
    }
}
