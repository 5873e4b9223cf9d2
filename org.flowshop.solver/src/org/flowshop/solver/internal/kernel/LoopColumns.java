package org.flowshop.solver.internal.kernel;

import java.util.Arrays;

/** {@link Columns} in loops that the JIT vectorises. It does not do that with {@code Math.max}, hence the arithmetic. */
public final class LoopColumns extends Columns {
    private final int[][] ints;
    private final float[][] floats;
    private final int[] clock;
    private final int[] intReleases;
    private final int[] fronts;
    private final int[] backs;
    private boolean hasReleases;

    public LoopColumns(int machines, int jobs) {
        super(machines, jobs);
        ints = new int[machines][jobs];
        floats = new float[machines][jobs];
        clock = new int[jobs];
        intReleases = new int[jobs];
        fronts = new int[jobs];
        backs = new int[jobs];
    }

    @Override
    public void load(int[] time, int[] release, int[] jobs, int columns) {
        count = columns;
        hasReleases = false;
        for (int column = 0; column < count; column++) {
            intReleases[column] = release[jobs[column]];
            releases[column] = intReleases[column];
            hasReleases |= intReleases[column] > 0;
            for (int k = 0; k < machines; k++) {
                ints[k][column] = time[jobs[column] * machines + k];
                floats[k][column] = ints[k][column];
            }
        }
    }

    @Override
    public void bound(int[] nodes, int node) {
        int front = node + FRONT * machines;
        int back = node + BACK * machines;
        int rest = node + REST * machines;
        int released = nodes[node + RELEASED * machines];
        System.arraycopy(intReleases, 0, clock, 0, count);
        Arrays.fill(fronts, 0, count, released);
        for (int k = 0; k < machines; k++) {
            boundOn(ints[k], clock, fronts, count, nodes[front + k], nodes[rest + k] + nodes[back + k]);
        }
        Arrays.fill(clock, 0, count, 0);
        Arrays.fill(backs, 0, count, released);
        for (int k = machines - 1; k >= 0; k--) {
            boundOn(ints[k], clock, backs, count, nodes[back + k], nodes[rest + k] + nodes[front + k]);
        }
        if (hasReleases) {
            for (int column = 0; column < count; column++) {
                backs[column] = Math.max(backs[column], clock[column] + intReleases[column]);
            }
        }
    }

    private static void boundOn(int[] time, int[] clock, int[] bound, int count, int free, int after) {
        for (int column = 0; column < count; column++) {
            int ahead = clock[column] - free;
            int start = clock[column] - (ahead & ahead >> 31);
            clock[column] = start + time[column];
            int above = bound[column] - (start + after);
            bound[column] -= above & above >> 31;
        }
    }

    @Override
    public int frontBound(int column) {
        return fronts[column];
    }

    @Override
    public int backBound(int column) {
        return backs[column];
    }

    @Override
    public void busyShare(float[] free, float[] work, boolean front) {
        System.arraycopy(front ? releases : zeros, 0, end, 0, count);
        Arrays.fill(sum, 0, count, 0);
        for (int i = 0; i < machines; i++) {
            busyOn(floats[front ? i : machines - 1 - i], end, sum, count, free[i], work[i]);
        }
    }

    private static void busyOn(float[] time, float[] clock, float[] sum, int count, float free, float work) {
        for (int column = 0; column < count; column++) {
            float done = 0.5f * (clock[column] + free + Math.abs(clock[column] - free)) + time[column];
            clock[column] = done;
            sum[column] += (time[column] + work) / done;
        }
    }

    @Override
    public void advance(float[] free, float[] weights) {
        System.arraycopy(releases, 0, end, 0, count);
        Arrays.fill(sum, 0, count, 0);
        for (int k = 0; k < machines; k++) {
            advanceOn(floats[k], end, sum, count, free[k], weights[k]);
        }
    }

    private static void advanceOn(float[] time, float[] clock, float[] sum, int count, float free, float weight) {
        for (int column = 0; column < count; column++) {
            float ahead = clock[column] - free;
            float idle = 0.5f * (ahead + Math.abs(ahead));
            clock[column] = free + idle + time[column];
            sum[column] += idle * weight;
        }
    }

    @Override
    public void advanceBlocked(float[] free) {
        System.arraycopy(releases, 0, end, 0, count);
        leaveOn(zeros, end, sum, count, free[0], 0);
        Arrays.fill(sum, 0, count, 0);
        for (int k = 0; k < machines; k++) {
            leaveOn(floats[k], end, sum, count, k + 1 < machines ? free[k + 1] : 0, free[k]);
        }
    }

    private static void leaveOn(float[] time, float[] clock, float[] sum, int count, float nextFree, float free) {
        for (int column = 0; column < count; column++) {
            float done = clock[column] + time[column];
            float left = 0.5f * (done + nextFree + Math.abs(done - nextFree));
            clock[column] = left;
            sum[column] += left - free;
        }
    }
}
