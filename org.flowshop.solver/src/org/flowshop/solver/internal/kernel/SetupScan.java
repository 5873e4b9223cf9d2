package org.flowshop.solver.internal.kernel;

import java.util.List;
import jdk.incubator.vector.ShortVector;

/** The scan of a shop with setups. It counts jobs by number, from a multiple of {@link #BLOCK}, so that the lanes' setups can be laid out once. */
public final class SetupScan extends VectorScan {
    private final int jobs;

    private final short[] setups;

    /** By block, machine and lane. */
    private final short[] taken;

    /** By the other job, block, machine and lane: the setups before and after each lane's job. */
    private final short[] into;

    private final short[] outOf;

    /** @param setups by both jobs and machine. One job more stands for the start, and for the end. */
    public SetupScan(int[] time, int[] start, int[] setups) {
        super(time, start, time.length / start.length + 1);
        passes.addAll(List.of(this::findTails, this::findHeads, this::price, this::dropAbsent));
        this.setups = narrow(setups);
        jobs = time.length / machines;
        taken = new short[(jobs + LANES - 1) / LANES * machines * LANES];
        into = new short[(jobs + 1) * taken.length];
        outOf = new short[into.length];
        for (int at = 0; at < time.length; at++) {
            int job = at / machines;
            int k = at % machines;
            int cell = (job / LANES * machines + k) * LANES + job % LANES;
            taken[cell] = this.time[at];
            for (int other = 0; other <= jobs; other++) {
                into[other * taken.length + cell] = this.setups[pair(other, job) + k];
                outOf[other * taken.length + cell] = this.setups[pair(job, other) + k];
            }
        }
    }

    private void findTails(int[] order, int size, int first) {
        for (int i = size - 1; i >= 0; i--) {
            int next = job(order, size, i + 1);
            tailRow(
                    i * machines * LANES,
                    order[i],
                    next,
                    job(order, size, i + 2),
                    hole(order[i] - first),
                    hole(next - first));
        }
    }

    private void findHeads(int[] order, int size, int first) {
        for (int i = 0; i < size; i++) {
            int previous = job(order, size, i - 1);
            headRow(
                    i * machines * LANES,
                    order[i],
                    previous,
                    job(order, size, i - 2),
                    hole(order[i] - first),
                    hole(previous - first));
        }
    }

    private void price(int[] order, int size, int first) {
        for (int i = 0; i <= size; i++) {
            int next = job(order, size, i);
            int previous = job(order, size, i - 1);
            priceRow(
                    i * machines * LANES, first * machines, previous, next, hole(next - first), hole(previous - first));
        }
    }

    /** A job that is not in the order has no move. */
    private void dropAbsent(int[] order, int size, int first) {
        long present = 0;
        for (int i = 0; i < size; i++) {
            present |= hole(order[i] - first) > 0 ? 1L << order[i] - first : 0;
        }
        for (int lane = 0; lane < LANES; lane++) {
            found[lane] = (present >> lane & 1) == 0 ? Short.MAX_VALUE : found[lane];
        }
    }

    @Override
    void dryRun() {
        tailRow(JitWarmup.DRY, 0, 0, 0, 0, 0);
        priceRow(JitWarmup.DRY, 0, 0, 0, 0, 0);
        headRow(JitWarmup.DRY, 0, 0, 0, 0, 0);
    }

    private int job(int[] order, int size, int position) {
        return position >= 0 && position < size ? order[position] : jobs;
    }

    private int pair(int from, int to) {
        return (from * (jobs + 1) + to) * machines;
    }

    /** In the lane that has taken out the next job, the setup leads to the one after that. */
    private void tailRow(int row, int job, int next, int afterNext, int hole, int nextHole) {
        if (row == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        short[] time = this.time;
        short[] tails = this.tails;
        short[] setups = this.setups;
        ShortVector kept = ShortVector.fromArray(SHORTS, HOLE, hole);
        ShortVector direct = kept.and(ShortVector.fromArray(SHORTS, HOLE, nextHole));
        ShortVector bridged = ShortVector.fromArray(SHORTS, HOLE, 0).sub(ShortVector.fromArray(SHORTS, HOLE, nextHole));
        ShortVector tail = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        for (int k = machines - 1, near = pair(job, next), far = pair(job, afterNext); k >= 0; k--) {
            ShortVector setup = ShortVector.broadcast(SHORTS, setups[near + k])
                    .and(direct)
                    .add(ShortVector.broadcast(SHORTS, setups[far + k]).and(bridged));
            tail = ShortVector.fromArray(SHORTS, tails, row + (machines + k) * LANES)
                    .add(setup)
                    .max(tail)
                    .add(ShortVector.broadcast(SHORTS, time[job * machines + k]).and(kept));
            tail.intoArray(tails, row + k * LANES);
        }
    }

    private void headRow(int row, int job, int previous, int beforePrevious, int hole, int previousHole) {
        if (row == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        short[] time = this.time;
        short[] heads = this.heads;
        short[] setups = this.setups;
        ShortVector kept = ShortVector.fromArray(SHORTS, HOLE, hole);
        ShortVector direct = kept.and(ShortVector.fromArray(SHORTS, HOLE, previousHole));
        ShortVector bridged =
                ShortVector.fromArray(SHORTS, HOLE, 0).sub(ShortVector.fromArray(SHORTS, HOLE, previousHole));
        ShortVector head = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        for (int k = 0, near = pair(previous, job), far = pair(beforePrevious, job); k < machines; k++) {
            ShortVector setup = ShortVector.broadcast(SHORTS, setups[near + k])
                    .and(direct)
                    .add(ShortVector.broadcast(SHORTS, setups[far + k]).and(bridged));
            head = ShortVector.fromArray(SHORTS, heads, row + k * LANES)
                    .add(setup)
                    .max(head)
                    .add(ShortVector.broadcast(SHORTS, time[job * machines + k]).and(kept));
            head.intoArray(heads, row + (machines + k) * LANES);
        }
    }

    /** Prices the position between two jobs, for all lanes but theirs. */
    private void priceRow(int row, int block, int previous, int next, int hole, int previousHole) {
        if (row == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        short[] tails = this.tails;
        short[] heads = this.heads;
        short[] taken = this.taken;
        short[] into = this.into;
        short[] outOf = this.outOf;
        ShortVector zero = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        ShortVector inserted = zero;
        ShortVector makespan = zero;
        for (int k = 0, before = previous * taken.length + block, after = next * taken.length + block;
                k < machines;
                k++) {
            ShortVector free = ShortVector.fromArray(SHORTS, heads, row + k * LANES)
                    .add(ShortVector.fromArray(SHORTS, into, before + k * LANES));
            ShortVector rest = ShortVector.fromArray(SHORTS, tails, row + k * LANES)
                    .add(ShortVector.fromArray(SHORTS, outOf, after + k * LANES));
            inserted = free.max(inserted).add(ShortVector.fromArray(SHORTS, taken, block + k * LANES));
            makespan = inserted.add(rest.add(zero)).max(makespan);
        }
        ShortVector known = ShortVector.fromArray(SHORTS, found, 0);
        known.add(makespan.min(known)
                        .sub(known)
                        .and(ShortVector.fromArray(SHORTS, HOLE, hole))
                        .and(ShortVector.fromArray(SHORTS, HOLE, previousHole)))
                .intoArray(found, 0);
    }
}
