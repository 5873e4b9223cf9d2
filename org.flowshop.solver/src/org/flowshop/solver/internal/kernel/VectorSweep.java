package org.flowshop.solver.internal.kernel;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Sweep} on the Vector API. Blocks of lanes are aligned, so lanes just below {@code from} may change too. */
public final class VectorSweep implements Sweep {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();

    /** From index LANES - n on: n lanes of ones, then zeros. */
    private static final int[] RAMP =
            IntStream.range(0, 2 * LANES).map(i -> i < LANES ? -1 : 0).toArray();

    @Override
    public void append(
            int[][] free, int[] end, int from, int to, int release, int[] time, int[] setup, boolean blocking) {
        int lane = from & -LANES;
        for (; !blocking && lane + 2 * LANES <= to; lane += 2 * LANES) {
            appendTwoBlocks(free, end, lane, release, time, setup);
        }
        for (; lane < to; lane += LANES) {
            appendBlock(free, end, lane, to, release, time, setup, blocking);
        }
    }

    /** See {@link Drill}. */
    void dryRun(int[][] free, int[] end) {
        appendTwoBlocks(free, end, Drill.DRY, 0, end, end);
        appendBlock(free, end, Drill.DRY, 0, 0, end, end, false);
        addExcess(end, end, 0, 0, 0, 0);
        raise(end, end, 0, 0, 0);
    }

    /** Two chains side by side hide each other's latency. */
    private static void appendTwoBlocks(int[][] free, int[] end, int lane, int release, int[] time, int[] setup) {
        if (lane == Drill.DRY) {
            return;
        }
        IntVector low = IntVector.broadcast(INTS, release);
        IntVector high = low;
        for (int k = 0; k < time.length; k++) {
            if (time[k] != SKIP) {
                int[] row = free[k];
                IntVector change = IntVector.broadcast(INTS, setup[k]);
                IntVector work = IntVector.broadcast(INTS, time[k]);
                low = low.max(IntVector.fromArray(INTS, row, lane).add(change)).add(work);
                high = high.max(IntVector.fromArray(INTS, row, lane + LANES).add(change))
                        .add(work);
                low.intoArray(row, lane);
                high.intoArray(row, lane + LANES);
            }
        }
        low.intoArray(end, lane);
        high.intoArray(end, lane + LANES);
    }

    private static void appendBlock(
            int[][] free, int[] end, int lane, int to, int release, int[] time, int[] setup, boolean blocking) {
        if (lane == Drill.DRY) {
            return;
        }
        IntVector live = live(lane, to);
        IntVector done = IntVector.broadcast(INTS, release);
        for (int k = 0; k < time.length; k++) {
            if (time[k] != SKIP) {
                IntVector was = IntVector.fromArray(INTS, free[k], lane);
                IntVector start = done.max(was.add(IntVector.broadcast(INTS, setup[k])));
                if (blocking && k > 0) {
                    IntVector.fromArray(INTS, free[k - 1], lane)
                            .max(start.and(live))
                            .intoArray(free[k - 1], lane);
                }
                done = start.add(IntVector.broadcast(INTS, time[k]));
                was.add(done.sub(was).and(live)).intoArray(free[k], lane);
            }
        }
        done.intoArray(end, lane);
    }

    @Override
    public void addExcess(int[] sum, int[] end, int from, int to, int date, int weight) {
        for (int lane = from & -LANES; lane < to; lane += LANES) {
            excess(end, lane, to, date)
                    .mul(IntVector.broadcast(INTS, weight))
                    .add(IntVector.fromArray(INTS, sum, lane))
                    .intoArray(sum, lane);
        }
    }

    @Override
    public void raise(int[] most, int[] end, int from, int to, int date) {
        for (int lane = from & -LANES; lane < to; lane += LANES) {
            excess(end, lane, to, date)
                    .max(IntVector.fromArray(INTS, most, lane))
                    .intoArray(most, lane);
        }
    }

    private static IntVector excess(int[] end, int lane, int to, int date) {
        return IntVector.fromArray(INTS, end, lane)
                .sub(IntVector.broadcast(INTS, date))
                .max(IntVector.zero(INTS))
                .and(live(lane, to));
    }

    /** Ones in the lanes before {@code to}. Masks would do, but JDK 17 does not compile all of their uses. */
    private static IntVector live(int lane, int to) {
        return IntVector.fromArray(INTS, RAMP, LANES - Math.min(LANES, to - lane));
    }
}
