package org.flowshop.solver.internal.insert;

import java.util.Arrays;
import org.flowshop.solver.internal.kernel.Kernels;

/** Many partial schedules of one layer side by side, a lane each. The sums leave out the jobs that the run begins with. */
final class LaneStates {
    /** Per machine and lane. */
    final int[][] free;

    final int[] makespan;
    final int[] flowtime;
    final int[] tardiness;
    final int[] maxTardiness;
    final int[] tardyJobs;

    /** All of the above. */
    private final int[][] rows;

    LaneStates(int machines, int lanes) {
        rows = new int[machines + 5][lanes + Kernels.PADDING];
        free = Arrays.copyOf(rows, machines);
        makespan = rows[machines];
        flowtime = rows[machines + 1];
        tardiness = rows[machines + 2];
        maxTardiness = rows[machines + 3];
        tardyJobs = rows[machines + 4];
    }

    void copyFrom(LaneStates other, int from, int to) {
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(other.rows[row], from, rows[row], from, to - from);
        }
    }

    /** Makes a lane's sums those of the lane before it, and one more job. */
    void count(int lane, int end, int release, int due, int weight) {
        int late = Math.max(0, end - due);
        makespan[lane] = Math.max(makespan[lane - 1], end);
        flowtime[lane] = flowtime[lane - 1] + weight * (end - release);
        tardiness[lane] = tardiness[lane - 1] + weight * late;
        maxTardiness[lane] = Math.max(maxTardiness[lane - 1], late);
        tardyJobs[lane] = tardyJobs[lane - 1] + (late > 0 ? weight : 0);
    }
}
