package org.flowshop.solver.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Taillard's acceleration for a whole vector of jobs at once: each 16-bit lane takes another job out of the order, and
 * finds the least makespan that putting it back anywhere can give. A job is taken out by making its times 0. Times are
 * stored less 2^15, so that signed lanes hold up to {@link Kernels#SHORT_RANGE}. Each thread needs its own.
 */
public final class VectorScan {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SHORTS.length();

    /** From index LANES - n on: ones in all lanes but n. */
    private static final short[] HOLE = new short[2 * LANES + 1];

    static {
        Arrays.fill(HOLE, (short) -1);
        HOLE[LANES] = 0;
    }

    private final int machines;
    private final short[] time;
    private final int[] start;
    private final short[] tails;
    private final short[] heads;
    private final short[] taken;
    private final short[] least = new short[LANES];

    /** @param time job by job */
    public VectorScan(int[] time, int[] start) {
        this.start = start;
        this.time = new short[time.length];
        for (int at = 0; at < time.length; at++) {
            this.time[at] = (short) time[at];
        }
        machines = start.length;
        tails = new short[(time.length + machines) * LANES];
        heads = new short[machines * LANES];
        taken = new short[machines * LANES];
    }

    /** Narrower vectors are emulated, and far slower than loops. */
    static boolean isUsable() {
        return LANES >= 8 && LANES <= 32;
    }

    public int lanes() {
        return LANES;
    }

    /** Prices the jobs from position {@code first} on. The order's makespan plus any job's time must fit a lane. */
    public void scan(int[] order, int size, int first) {
        for (int lane = 0; lane < Math.min(LANES, size - first); lane++) {
            for (int k = 0, at = order[first + lane] * machines; k < machines; k++) {
                taken[k * LANES + lane] = time[at + k];
            }
        }
        Arrays.fill(tails, size * machines * LANES, (size + 1) * machines * LANES, Short.MIN_VALUE);
        for (int i = size - 1; i >= 0; i--) {
            tailRow(i * machines * LANES, order[i] * machines, hole(i - first));
        }
        for (int k = 0; k < machines; k++) {
            Arrays.fill(heads, k * LANES, (k + 1) * LANES, (short) (start[k] + Short.MIN_VALUE));
        }
        Arrays.fill(least, Short.MAX_VALUE);
        for (int i = 0; i <= size; i++) {
            headRow(i * machines * LANES, i < size ? order[i] * machines : 0, hole(i - first));
        }
    }

    /** The least makespan for the job at position first + lane. */
    public int least(int lane) {
        return least[lane] - Short.MIN_VALUE;
    }

    private static int hole(int lane) {
        return lane >= 0 && lane < LANES ? LANES - lane : 0;
    }

    /** See {@link Drill}. */
    void dryRun() {
        tailRow(Drill.DRY, 0, 0);
        headRow(Drill.DRY, 0, 0);
    }

    private void tailRow(int row, int job, int hole) {
        if (row == Drill.DRY) {
            return;
        }
        short[] cells = tails;
        int next = row + machines * LANES;
        ShortVector kept = ShortVector.fromArray(SHORTS, HOLE, hole);
        ShortVector tail = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        for (int k = machines - 1; k >= 0; k--) {
            ShortVector work = ShortVector.broadcast(SHORTS, time[job + k]).and(kept);
            tail = tail.max(ShortVector.fromArray(SHORTS, cells, next + k * LANES))
                    .add(work);
            tail.intoArray(cells, row + k * LANES);
        }
    }

    /** Prices the position before a job, then moves the heads past that job. */
    private void headRow(int row, int job, int hole) {
        if (row == Drill.DRY) {
            return;
        }
        ShortVector kept = ShortVector.fromArray(SHORTS, HOLE, hole);
        ShortVector zero = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        ShortVector inserted = zero;
        ShortVector makespan = zero;
        ShortVector next = zero;
        for (int k = 0; k < machines; k++) {
            ShortVector head = ShortVector.fromArray(SHORTS, heads, k * LANES);
            inserted = inserted.max(head).add(ShortVector.fromArray(SHORTS, taken, k * LANES));
            makespan = makespan.max(inserted.add(
                    ShortVector.fromArray(SHORTS, tails, row + k * LANES).add(zero)));
            next = next.max(head)
                    .add(ShortVector.broadcast(SHORTS, time[job + k]).and(kept));
            next.intoArray(heads, k * LANES);
        }
        makespan.min(ShortVector.fromArray(SHORTS, least, 0)).intoArray(least, 0);
    }
}
