package org.flowshop.solver.internal.tree;

import org.flowshop.solver.internal.score.IntInstance;

/**
 * The tree of a shop for one objective. A node is a run of ints that sums up a prefix and a suffix; its children
 * add one open job to either. Each thread needs its own.
 */
abstract class Branching {
    static final int UNIQUE = 0;

    final IntInstance ints;
    final int machines;

    /** Per open job of the node last priced: no order below that child costs less. */
    final long[] bounds;

    /** Per open job, how promising the child is; less is better, and none is negative. */
    final float[] guides;

    /** Which of the flowtime's two guides to use. */
    boolean secondGuide;

    Branching(IntInstance ints) {
        this.ints = ints;

        machines = ints.machines;
        bounds = new long[ints.jobs];
        guides = new float[ints.jobs];
    }

    /** Says which jobs may be open in the nodes to come. */
    abstract void open(int[] jobs, int count);

    /** Tells a guide the cost that it should beat. */
    void aimAt(long cost) {}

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
