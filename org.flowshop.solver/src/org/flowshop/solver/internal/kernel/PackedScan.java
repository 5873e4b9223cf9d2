package org.flowshop.solver.internal.kernel;

/**
 * The scan of a textbook shop without the Vector API, whose few lanes the JIT would not vectorise as loops. A long holds as
 * many lanes as the makespan leaves room for, each with a guard bit on top that shows the outcome of a subtraction.
 * Moving a job later changes only the heads from its position on, and moving it earlier only the tails.
 */
public final class PackedScan implements Scan {
    private final HeadRows front;
    private final HeadRows back;
    private final int machines;
    private final int longestJob;

    /** Per machine and lane, when it is free in the order without the lane's job, with the guard bits set. */
    private final long[] free;

    /** Per machine and lane, the time of the lane's job. */
    private final long[] taken;

    private int bits;

    /** A 1 in each lane that is in use. */
    private long ones;

    /** Both sides' rows must be those of the order whenever it is scanned. */
    public PackedScan(HeadRows front, HeadRows back, int longestJob) {
        this.front = front;
        this.back = back;
        this.longestJob = longestJob;
        machines = front.machines;
        free = new long[machines];
        taken = new long[machines];
    }

    @Override
    public void scan(int[] order, int size, int from, int to, int[] least) {
        bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(least[0] + longestJob + 1);
        for (int first = from; first < to; first += Long.SIZE / bits) {
            int lanes = Math.min(Long.SIZE / bits, to - first);
            ones = 0;
            for (int lane = 0; lane < lanes; lane++) {
                ones |= 1L << lane * bits;
            }
            move(front, order, size, first, least, first - from);
            move(back, order, size, first, least, first - from);
        }
    }

    /** Tries every move away from one side, for the jobs from {@code first} on, whose results start at {@code offset}. */
    private void move(HeadRows near, int[] order, int size, int first, int[] least, int offset) {
        int lanes = Long.bitCount(ones);
        int passed = near == front ? first : size - first - lanes;
        int[] far = near == front ? back.rows : front.rows;
        long guards = ones << bits - 1;
        long room = guards;
        for (int k = 0; k < machines; k++) {
            free[k] = near.rows[passed * machines + k] * ones | guards;
            taken[k] = 0;
        }
        for (int lane = 0; lane < lanes; lane++) {
            room -= (long) least[offset + lane] << lane * bits;
            for (int k = 0, job = order[first + lane] * machines; k < machines; k++) {
                taken[k] |= (long) near.time[job + k] << lane * bits;
            }
        }
        for (int i = passed; i < size; i++) {
            int position = near == front ? i : size - 1 - i;
            long kept = i - passed < lanes ? ones ^ 1L << (position - first) * bits : ones;
            int tail = (size - i) * machines - 1;
            long better = guards & ~advance(near.time, order[position] * machines, kept, far, tail, room);
            for (; better != 0; better &= better - 1) {
                int lane = Long.numberOfTrailingZeros(better) / bits;
                int makespan = makespan(lane * bits, far, tail);
                room += (long) (least[offset + lane] - makespan) << lane * bits;
                least[offset + lane] = makespan;
            }
        }
    }

    /**
     * Appends a job in the lanes that keep it, and then tries each lane's own job.
     *
     * @param room per lane, its guard bit less the makespan to beat
     * @return with a guard bit set in each lane that does not beat it
     */
    private long advance(int[] time, int job, long kept, int[] far, int tail, long room) {
        int shift = bits - 1;
        long guards = ones << shift;
        long end = 0;
        long inserted = 0;
        long over = 0;
        for (int k = 0; k < machines; k++) {
            end += excess(free[k] - end, guards, shift) + time[job + k] * kept;
            long guarded = end | guards;
            free[k] = guarded;
            inserted += excess(guarded - inserted, guards, shift) + taken[k];
            over |= inserted + far[tail - k] * ones + room;
        }
        return over;
    }

    /** Clears the guard bits of a difference, and the lanes that borrowed theirs. */
    private static long excess(long difference, long guards, int shift) {
        long positive = difference & guards;
        return difference & positive - (positive >>> shift);
    }

    private int makespan(int shift, int[] far, int tail) {
        int mask = (int) ((1L << bits - 1) - 1);
        int end = 0;
        int makespan = 0;
        for (int k = 0; k < machines; k++) {
            end = Math.max(end, (int) (free[k] >>> shift) & mask) + ((int) (taken[k] >>> shift) & mask);
            makespan = Math.max(makespan, end + far[tail - k]);
        }
        return makespan;
    }
}
