package org.flowshop.solver.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Taillard's acceleration for a whole vector of jobs at once: each 16-bit lane takes another job out of the order, by
 * making its times 0, and finds the least makespan that moving it can give. Times are stored less 2^15, so that signed
 * lanes hold up to {@link Kernels#SHORT_RANGE}. Each thread needs its own.
 */
public abstract class Scan {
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
    final short[] least = new short[LANES];

    /** Per lane, the position of its job, or -1. */
    final int[] positions = new int[LANES];

    final List<Pass> passes = new ArrayList<>();

    private final int[] start;

    /**
     * @param time job by job
     * @param start when each machine is free, never falling from one to the next
     */
    Scan(int[] time, int[] start, int headRows) {
        this.start = start;
        this.time = narrow(time);
        machines = start.length;
        tails = new short[(time.length + machines) * LANES];
        heads = new short[headRows * machines * LANES];
        passes.add((order, size, block) -> reset(size));
    }

    /** Narrower vectors are emulated, and far slower than loops. */
    static boolean isUsable() {
        return LANES >= 8 && LANES <= 32;
    }

    /** How many scans cover all jobs of an order. */
    public abstract int blocks(int size);

    /** Prices one block's jobs. No move may give a makespan beyond the lanes' range. */
    public final void scan(int[] order, int size, int block) {
        // A call with three or more targets is not inlined, so the JIT compiles each kernel on its own.
        for (Pass pass : passes) {
            pass.run(order, size, block);
        }
    }

    /** One of the passes that make a scan. */
    @FunctionalInterface
    interface Pass {
        void run(int[] order, int size, int block);
    }

    public final int lanes() {
        return LANES;
    }

    /** Where a lane's job stands in the order; -1 if the lane has none. */
    public final int position(int lane) {
        return positions[lane];
    }

    /** The least makespan that moving a lane's job gives, wherever that is below the order's own. */
    public final int least(int lane) {
        return least[lane] - Short.MIN_VALUE;
    }

    /** See {@link Drill}. */
    abstract void dryRun();

    private void reset(int size) {
        Arrays.fill(tails, size * machines * LANES, (size + 1) * machines * LANES, Short.MIN_VALUE);
        for (int k = 0; k < machines; k++) {
            Arrays.fill(heads, k * LANES, (k + 1) * LANES, (short) (start[k] + Short.MIN_VALUE));
        }
        Arrays.fill(least, Short.MAX_VALUE);
        Arrays.fill(positions, -1);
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
