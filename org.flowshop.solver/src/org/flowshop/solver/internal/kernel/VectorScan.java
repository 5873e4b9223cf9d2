package org.flowshop.solver.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Taillard's acceleration for a whole vector of jobs at once: each 16-bit lane takes another job out of the order, by
 * making its times 0. Times are stored less 2^15, so that signed lanes hold up to {@link Kernels#SHORT_RANGE}, and no
 * move may give a larger makespan.
 */
abstract class VectorScan implements Scan {
    static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    static final int LANES = SHORTS.length();

    /** From index LANES - n on: ones in all lanes but n. */
    static final short[] HOLE = new short[2 * LANES + 1];

    static {
        Arrays.fill(HOLE, (short) -1);
        HOLE[LANES] = 0;
    }

    final int machines;
    final short[] time;
    final short[] tails;
    final short[] heads;
    final short[] found = new short[LANES];
    final List<Pass> passes = new ArrayList<>();
    private final int[] start;

    /** One of the passes that price a vector of jobs. */
    @FunctionalInterface
    interface Pass {
        void run(int[] order, int size, int first);
    }

    /**
     * @param time job by job
     * @param start when each machine is free, never falling from one to the next
     */
    VectorScan(int[] time, int[] start, int headRows) {
        this.start = start;
        this.time = narrow(time);
        machines = start.length;
        tails = new short[(time.length + machines) * LANES];
        heads = new short[headRows * machines * LANES];
        passes.add((order, size, first) -> reset(size));
    }

    /** Narrower vectors are emulated, and far slower than loops. */
    static boolean isUsable() {
        return LANES >= 8 && LANES <= BLOCK;
    }

    @Override
    public final void scan(int[] order, int size, int from, int to, int[] least) {
        for (int first = from; first < to; first += LANES) {
            // A call with three or more targets is not inlined, so the JIT compiles each kernel on its own.
            for (Pass pass : passes) {
                pass.run(order, size, first);
            }
            for (int lane = 0, at = first - from; lane < Math.min(LANES, to - first); lane++, at++) {
                least[at] = Math.min(least[at], found[lane] - Short.MIN_VALUE);
            }
        }
    }

    /** See {@link JitWarmup}. */
    abstract void dryRun();

    private void reset(int size) {
        Arrays.fill(tails, size * machines * LANES, (size + 1) * machines * LANES, Short.MIN_VALUE);
        for (int k = 0; k < machines; k++) {
            Arrays.fill(heads, k * LANES, (k + 1) * LANES, (short) (start[k] + Short.MIN_VALUE));
        }
        Arrays.fill(found, Short.MAX_VALUE);
    }

    /** Where {@link #HOLE} leaves out a lane; any number that is no lane leaves none out. */
    static int hole(int lane) {
        return lane >= 0 && lane < LANES ? LANES - lane : 0;
    }

    static short[] narrow(int[] values) {
        short[] narrow = new short[values.length];
        for (int at = 0; at < values.length; at++) {
            narrow[at] = (short) values[at];
        }
        return narrow;
    }
}
