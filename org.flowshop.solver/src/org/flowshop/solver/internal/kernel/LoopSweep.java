package org.flowshop.solver.internal.kernel;

import java.util.Arrays;

/** {@link Sweep} in loops that the JIT vectorises. It does not do that with {@code Math.max}, hence the shifts. */
public final class LoopSweep implements Sweep {
    @Override
    public void append(int[][] free, int[] end, int from, int to, int release, int[] time, int[] setup) {
        Arrays.fill(end, from, to, release);
        for (int k = 0; k < time.length; k++) {
            operate(free[k], end, from, to, setup[k], time[k]);
        }
    }

    @Override
    public void hold(int[][] free, int from, int to, int[] time) {
        for (int k = 1; k < time.length; k++) {
            hold(free[k - 1], free[k], from, to, time[k]);
        }
    }

    private static void operate(int[] free, int[] end, int from, int to, int setup, int time) {
        for (int lane = from; lane < to; lane++) {
            int ahead = end[lane] - (free[lane] + setup);
            int done = end[lane] - (ahead & ahead >> 31) + time;
            end[lane] = done;
            free[lane] = done;
        }
    }

    private static void hold(int[] free, int[] end, int from, int to, int time) {
        for (int lane = from; lane < to; lane++) {
            free[lane] = end[lane] - time;
        }
    }

    @Override
    public void addExcess(int[] sum, int[] end, int from, int to, int date, int weight) {
        for (int lane = from; lane < to; lane++) {
            int excess = end[lane] - date;
            sum[lane] += weight * (excess - (excess & excess >> 31));
        }
    }

    @Override
    public void raise(int[] most, int[] end, int from, int to, int date) {
        for (int lane = from; lane < to; lane++) {
            int ahead = most[lane] - (end[lane] - date);
            most[lane] -= ahead & ahead >> 31;
        }
    }
}
