package org.flowshop.solver.internal.kernel;

import java.util.Arrays;

/** A textbook shop seen from one end. From the back, jobs and machines come in reverse, so tails are heads. */
public final class HeadRows {
    /** Job by job, with the machines as this side meets them. */
    public final int[] time;

    /** Row i: when each machine is free after this side's first i jobs. */
    public final int[] rows;

    final int machines;

    private HeadRows(int[] time, int[] start) {
        this.time = time;
        machines = start.length;
        rows = Arrays.copyOf(start, time.length + machines);
    }

    /** @param start when each machine is free, never falling from one to the next */
    public static HeadRows front(int[] time, int[] start) {
        return new HeadRows(time, start);
    }

    public static HeadRows back(int[] time, int machines) {
        int[] mirrored = new int[time.length];
        Arrays.setAll(mirrored, at -> time[at + machines - 1 - 2 * (at % machines)]);
        return new HeadRows(mirrored, new int[machines]);
    }

    /** Makes the next row from this one and a job. */
    public void append(int row, int job) {
        int end = 0;
        for (int k = 0, from = row * machines, first = job * machines; k < machines; k++) {
            end = Math.max(end, rows[from + k]) + time[first + k];
            rows[from + machines + k] = end;
        }
    }
}
