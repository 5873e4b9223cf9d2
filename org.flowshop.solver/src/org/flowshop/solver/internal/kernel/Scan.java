package org.flowshop.solver.internal.kernel;

/** Finds the best move of many jobs at once, for the makespan. All forms of a scan give the same answers. Each thread needs its own. */
public interface Scan {
    /** The most jobs in one scan. */
    int BLOCK = 32;

    /**
     * Prices the jobs from {@code from} to before {@code to}. They are counted by position, or with setups by number.
     *
     * @param least per job from the first on: comes with the order's makespan, and is lowered to the least that a move gives
     */
    void scan(int[] order, int size, int from, int to, int[] least);
}
