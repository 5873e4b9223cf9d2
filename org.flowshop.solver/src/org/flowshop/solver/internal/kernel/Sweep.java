package org.flowshop.solver.internal.kernel;

/** Appends one job to many partial schedules at once. Each is a lane, and only lanes from {@code from} to before {@code to} change. */
public interface Sweep {

    /**
     * @param free per machine that the job visits, and lane, when it is free
     * @param end receives when the job ends
     * @param time the job's time on each machine
     * @param setup the setup before it on each machine
     */
    void append(int[][] free, int[] end, int from, int to, int release, int[] time, int[] setup);

    /** Under blocking, after {@link #append}: each machine stays taken until the job starts on the next. */
    void hold(int[][] free, int from, int to, int[] time);

    /** Adds weight * max(0, end - date). */
    void addExcess(int[] sum, int[] end, int from, int to, int date, int weight);

    /** Raises to end - date. */
    void raise(int[] most, int[] end, int from, int to, int date);
}
