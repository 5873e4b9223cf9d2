package org.flowshop.solver.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Prices every move of a vector of jobs on one layer with releases or blocking, on the Vector API. Each 16-bit lane takes another
 * job or run of jobs out of the order. Times are stored less 2^15, and no move may give a makespan above {@link Kernels#SHORT_RANGE}.
 */
public final class LayerScan {
    public static final int LANES = VectorScan.LANES;
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;

    /** The most jobs in a row that move as one. */
    public static final int LONGEST_RUN = 3;

    /** Per length of a run, from index {@link #hole} on: ones in the lanes that keep a job. */
    private static final short[][] HOLES = IntStream.rangeClosed(0, LONGEST_RUN)
            .mapToObj(length -> {
                short[] mask = new short[3 * LANES + LONGEST_RUN];
                Arrays.fill(mask, (short) -1);
                Arrays.fill(mask, LANES + LONGEST_RUN + 1 - length, LANES + LONGEST_RUN + 1, (short) 0);
                return mask;
            })
            .toArray(short[][]::new);

    /** By position and lane: the makespan, less 2^15, with the lane's job before the job at that position. */
    public final short[] makespans;

    /** Per lane, the least of those. */
    public final short[] least = new short[LANES];

    private final int machines;
    private final int[] start;
    private final short[] time;
    private final short[] release;

    /** Under blocking a job waits for the next machine, and else for its own: so far ahead in a row, and this mask on its time. */
    private final int ahead;

    private final short own;

    /** By position: a row of zeros, a row per machine, and the end that the releases force. */
    private final short[] tails;

    private final int stride;

    /** A row per machine, and one of zeros. */
    private final short[] heads;

    /** As the heads, but after the first jobs of each lane's run. */
    private final short[] midway;

    /** Job by job of the lanes' own runs: a row per machine, and their releases. */
    private final short[] taken;

    private int length = 1;
    private short[] holes = HOLES[1];

    private final List<VectorScan.Pass> passes = List.of(this::take, this::findTails, this::price);

    /** @param start when each machine is free, never falling from one to the next */
    public LayerScan(int[] time, int[] release, int[] start, boolean blocking) {
        this.time = VectorScan.narrow(time);
        this.release = VectorScan.narrow(release);
        this.start = start;
        machines = start.length;
        ahead = blocking ? LANES : 0;
        own = (short) (blocking ? 0 : -1);
        stride = (machines + 2) * LANES;
        tails = new short[(release.length + 1) * stride];
        heads = new short[(machines + 1) * LANES];
        taken = new short[LONGEST_RUN * heads.length];
        makespans = new short[(release.length + 1) * LANES];
        Arrays.fill(tails, Short.MIN_VALUE);
        Arrays.fill(heads, Short.MIN_VALUE);
        midway = heads.clone();
    }

    /** Fills {@link #makespans} for the runs of so many jobs that begin from a position on. */
    public void scan(int[] order, int size, int first, int jobs) {
        length = jobs;
        holes = HOLES[jobs];
        // A call with three or more targets is not inlined, so the JIT compiles each kernel on its own.
        for (VectorScan.Pass pass : passes) {
            pass.run(order, size, first);
        }
    }

    private void take(int[] order, int size, int first) {
        Arrays.fill(tails, size * stride, (size + 1) * stride, Short.MIN_VALUE);
        for (int k = 0; k < machines; k++) {
            Arrays.fill(heads, k * LANES, (k + 1) * LANES, (short) (start[k] + Short.MIN_VALUE));
        }
        Arrays.fill(least, Short.MAX_VALUE);
        for (int i = 0; i < length; i++) {
            for (int lane = 0; lane < Math.min(LANES, size - first - i); lane++) {
                int job = order[first + lane + i];
                int cell = i * heads.length + lane;
                for (int k = 0; k < machines; k++) {
                    taken[cell + k * LANES] = time[job * machines + k];
                }
                taken[cell + machines * LANES] = (short) (release[job] + Short.MIN_VALUE);
            }
        }
    }

    private void findTails(int[] order, int size, int first) {
        for (int i = size - 1; i >= 0; i--) {
            tailRow(i * stride + LANES, order[i], hole(i - first));
        }
    }

    private void price(int[] order, int size, int first) {
        for (int i = 0; i <= size; i++) {
            for (int job = 0; job < length - 1; job++) {
                midwayRow(job == 0 ? heads : midway, job * heads.length);
            }
            headRow(i, length == 1 ? heads : midway, i < size ? order[i] : 0, hole(i - first));
        }
    }

    /** For the job so many places after the first lane's first. */
    private static int hole(int offset) {
        return offset >= 0 && offset < LANES + LONGEST_RUN ? LANES + LONGEST_RUN - offset : 0;
    }

    /** See {@link JitWarmup}. */
    void dryRun() {
        tailRow(JitWarmup.DRY, 0, 0);
        headRow(JitWarmup.DRY, heads, 0, 0);
        midwayRow(heads, JitWarmup.DRY);
    }

    private void tailRow(int row, int job, int hole) {
        if (row == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        short[] time = this.time;
        short[] tails = this.tails;
        int next = row + stride;
        int behind = next - ahead;
        ShortVector mask = ShortVector.broadcast(SHORTS, own);
        ShortVector kept = ShortVector.fromArray(SHORTS, holes, hole);
        ShortVector tail = ShortVector.fromArray(SHORTS, tails, next + (machines - 1) * LANES);
        for (int k = machines - 1; k >= 0; k--) {
            ShortVector work = ShortVector.broadcast(SHORTS, time[job * machines + k]);
            ShortVector was = ShortVector.fromArray(SHORTS, tails, next + k * LANES);
            tail = ShortVector.fromArray(SHORTS, tails, behind + k * LANES)
                    .add(work.and(mask))
                    .max(work.add(tail));
            was.neg().add(tail).and(kept).add(was).intoArray(tails, row + k * LANES);
        }
        ShortVector.broadcast(SHORTS, release[job])
                .and(kept)
                .add(ShortVector.fromArray(SHORTS, tails, row))
                .max(ShortVector.fromArray(SHORTS, tails, next + machines * LANES))
                .intoArray(tails, row + machines * LANES);
    }

    private void midwayRow(short[] before, int jobs) {
        if (jobs == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        int ahead = this.ahead;
        short[] taken = this.taken;
        short[] midway = this.midway;
        ShortVector mask = ShortVector.broadcast(SHORTS, own);
        ShortVector end = ShortVector.fromArray(SHORTS, before, 0)
                .max(ShortVector.fromArray(SHORTS, taken, jobs + machines * LANES));
        for (int k = 0; k < machines; k++) {
            ShortVector moved = ShortVector.fromArray(SHORTS, taken, jobs + k * LANES);
            end = ShortVector.fromArray(SHORTS, before, k * LANES + ahead)
                    .add(moved.and(mask))
                    .max(moved.add(end));
            ShortVector.zero(SHORTS).add(end).intoArray(midway, k * LANES);
        }
    }

    /** Prices the position before a job, then moves the heads past that job. */
    private void headRow(int position, short[] before, int job, int hole) {
        if (position == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        int ahead = this.ahead;
        short[] time = this.time;
        short[] tails = this.tails;
        short[] heads = this.heads;
        short[] taken = this.taken;
        int row = position * stride + LANES;
        int last = (length - 1) * heads.length;
        ShortVector mask = ShortVector.broadcast(SHORTS, own);
        ShortVector kept = ShortVector.fromArray(SHORTS, holes, hole);
        ShortVector zero = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        ShortVector first = ShortVector.fromArray(SHORTS, heads, 0);
        ShortVector inserted = ShortVector.fromArray(SHORTS, before, 0)
                .max(ShortVector.fromArray(SHORTS, taken, last + machines * LANES));
        ShortVector next = first.max(ShortVector.broadcast(SHORTS, release[job]).add(zero));
        ShortVector makespan = ShortVector.fromArray(SHORTS, tails, row + machines * LANES);
        for (int k = 0; k < machines; k++) {
            ShortVector free = ShortVector.fromArray(SHORTS, heads, k * LANES + ahead);
            ShortVector was = ShortVector.fromArray(SHORTS, heads, k * LANES);
            ShortVector moved = ShortVector.fromArray(SHORTS, taken, last + k * LANES);
            ShortVector work = ShortVector.broadcast(SHORTS, time[job * machines + k]);
            inserted = ShortVector.fromArray(SHORTS, before, k * LANES + ahead)
                    .add(moved.and(mask))
                    .max(moved.add(inserted));
            makespan = ShortVector.fromArray(SHORTS, tails, row + k * LANES)
                    .add(zero)
                    .add(inserted)
                    .max(makespan);
            next = free.add(work.and(mask)).max(work.add(next));
            was.neg().add(next).and(kept).add(was).intoArray(heads, k * LANES);
        }
        zero.max(makespan).intoArray(makespans, position * LANES);
        ShortVector.fromArray(SHORTS, least, 0).min(makespan).intoArray(least, 0);
    }
}
