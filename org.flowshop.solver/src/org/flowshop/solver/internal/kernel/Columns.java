package org.flowshop.solver.internal.kernel;

/**
 * Jobs' times stored machine by machine, so that one pass prices every child of a node. Each job has a column. A node
 * is four runs of ints in an array, one value per machine in each; see the offsets. Each thread needs its own.
 */
public abstract class Columns {
    /** When the prefix frees the machine. */
    public static final int FRONT = 0;

    /** The prefix's work on the machine. */
    public static final int FRONT_WORK = 1;

    /** How long the suffix takes from its start on the machine. */
    public static final int BACK = 2;

    /** The work left for the machine. */
    public static final int REST = 3;

    /** Not a run but one int: the end that the suffix's releases force. */
    public static final int RELEASED = 4;

    /** Per column, from the last {@link #advance}: when the job leaves the far machine. */
    public final float[] end;

    /** Per column, the result of the last {@link #advance} or {@link #busyShare}. */
    public final float[] sum;

    /** Per column, and all 0. */
    final float[] releases;

    final float[] zeros;

    final int machines;
    int count;

    Columns(int machines, int jobs) {
        this.machines = machines;
        end = new float[jobs + Kernels.PADDING];
        sum = new float[jobs + Kernels.PADDING];
        releases = sum.clone();
        zeros = sum.clone();
    }

    /** Fills the first {@code count} columns. The times are job by job. */
    public abstract void load(int[] time, int[] release, int[] jobs, int count);

    /** Finds the one-machine bound of each child, at both ends. */
    public abstract void bound(int[] nodes, int node);

    public abstract int frontBound(int column);

    public abstract int backBound(int column);

    /**
     * Adds each job at one end, and sums over the machines the share of time that this end is busy.
     *
     * @param free per machine, from this end inwards; at least 1
     * @param work likewise
     */
    public abstract void busyShare(float[] free, float[] work, boolean front);

    /** Adds each job at the front, and sums over the machines weight * idle time before it. */
    public abstract void advance(float[] free, float[] weights);

    /** Adds each job at the front under blocking, and sums over the machines how much later they are free. */
    public abstract void advanceBlocked(float[] free);
}
