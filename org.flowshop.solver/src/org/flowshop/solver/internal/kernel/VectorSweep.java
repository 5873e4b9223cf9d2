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
    public void append(int[][] free, int[] end, int from, int to, int release, int[] time, int[] setup) {
        int lane = from & -LANES;
        for (; lane + 2 * LANES <= to; lane += 2 * LANES) {
            appendTwoBlocks(free, end, lane, release, time, setup);
        }
        for (; lane < to; lane += LANES) {
            appendBlock(free, end, lane, to, release, time, setup);
        }
    }

    @Override
    public void hold(int[][] free, int from, int to, int[] time) {
        for (int lane = from & -LANES; lane < to; lane += LANES) {
            for (int k = 1; k < time.length; k++) {
                IntVector start = IntVector.fromArray(INTS, free[k], lane).sub(IntVector.broadcast(INTS, time[k]));
                start.and(IntVector.fromArray(INTS, RAMP, live(lane, to)))
                        .max(IntVector.fromArray(INTS, free[k - 1], lane))
                        .intoArray(free[k - 1], lane);
            }
        }
    }

    /** See {@link JitWarmup}. */
    void dryRun(int[][] free, int[] end) {
        appendTwoBlocks(free, end, JitWarmup.DRY, 0, end, end);
        appendBlock(free, end, JitWarmup.DRY, 0, 0, end, end);
        hold(free, 0, 0, end);
        addExcess(end, end, 0, 0, 0, 0);
        raise(end, end, 0, 0, 0);
    }

    /** Two chains side by side hide each other's latency. */
    private static void appendTwoBlocks(int[][] free, int[] end, int lane, int release, int[] time, int[] setup) {
        if (lane == JitWarmup.DRY) {
            return;
        }
        IntVector low = IntVector.broadcast(INTS, release);
        IntVector high = low;
        for (int k = 0; k < time.length; k++) {
            int[] row = free[k];
            IntVector change = IntVector.broadcast(INTS, setup[k]);
            IntVector work = IntVector.broadcast(INTS, time[k]);
            low = IntVector.fromArray(INTS, row, lane).add(change).max(low).add(work);
            high = IntVector.fromArray(INTS, row, lane + LANES)
                    .add(change)
                    .max(high)
                    .add(work);
            low.intoArray(row, lane);
            high.intoArray(row, lane + LANES);
        }
        low.intoArray(end, lane);
        high.intoArray(end, lane + LANES);
    }

    private static void appendBlock(int[][] free, int[] end, int lane, int to, int release, int[] time, int[] setup) {
        if (lane == JitWarmup.DRY) {
            return;
        }
        IntVector live = IntVector.fromArray(INTS, RAMP, live(lane, to));
        IntVector done = IntVector.broadcast(INTS, release);
        for (int k = 0; k < time.length; k++) {
            IntVector was = IntVector.fromArray(INTS, free[k], lane);
            done = was.add(IntVector.broadcast(INTS, setup[k])).max(done).add(IntVector.broadcast(INTS, time[k]));
            was.add(done.sub(was).and(live)).intoArray(free[k], lane);
        }
        done.intoArray(end, lane);
    }

    @Override
    public void addExcess(int[] sum, int[] end, int from, int to, int date, int weight) {
        for (int lane = from & -LANES; lane < to; lane += LANES) {
            IntVector excess = IntVector.fromArray(INTS, end, lane)
                    .sub(IntVector.broadcast(INTS, date))
                    .max(IntVector.zero(INTS))
                    .and(IntVector.fromArray(INTS, RAMP, live(lane, to)));
            excess.mul(IntVector.broadcast(INTS, weight))
                    .add(IntVector.fromArray(INTS, sum, lane))
                    .intoArray(sum, lane);
        }
    }

    @Override
    public void raise(int[] most, int[] end, int from, int to, int date) {
        for (int lane = from & -LANES; lane < to; lane += LANES) {
            IntVector excess = IntVector.fromArray(INTS, end, lane)
                    .sub(IntVector.broadcast(INTS, date))
                    .and(IntVector.fromArray(INTS, RAMP, live(lane, to)));
            excess.max(IntVector.fromArray(INTS, most, lane)).intoArray(most, lane);
        }
    }

    /** Where {@link #RAMP} has ones in the lanes before {@code to}. JDK 17 does not compile all uses of masks. */
    private static int live(int lane, int to) {
        return LANES - Math.min(LANES, to - lane);
    }
}
