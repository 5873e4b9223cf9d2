package org.flowshop.solver.internal.kernel;

import java.util.List;
import jdk.incubator.vector.ShortVector;

/** The scan of a textbook shop. A block is a run of neighbours in the order. */
public final class TextbookScan extends Scan {
    private final short[] taken;

    public TextbookScan(int[] time, int[] start) {
        super(time, start, 1);
        taken = new short[machines * LANES];
        passes.addAll(List.of(this::take, this::findTails, this::price));
    }

    @Override
    public int blocks(int size) {
        return (size + LANES - 1) / LANES;
    }

    private static int first(int size, int block) {
        return Math.max(0, Math.min(block * LANES, size - LANES));
    }

    private void take(int[] order, int size, int block) {
        int first = first(size, block);
        for (int lane = 0; lane < Math.min(LANES, size); lane++) {
            positions[lane] = first + lane;
            for (int k = 0, at = order[first + lane] * machines; k < machines; k++) {
                taken[k * LANES + lane] = time[at + k];
            }
        }
    }

    private void findTails(int[] order, int size, int block) {
        for (int i = size - 1, first = first(size, block); i >= 0; i--) {
            tailRow(i * machines * LANES, order[i] * machines, hole(i - first));
        }
    }

    private void price(int[] order, int size, int block) {
        for (int i = 0, first = first(size, block); i <= size; i++) {
            headRow(i * machines * LANES, i < size ? order[i] * machines : 0, hole(i - first));
        }
    }

    @Override
    void dryRun() {
        tailRow(Drill.DRY, 0, 0);
        headRow(Drill.DRY, 0, 0);
    }

    private void tailRow(int row, int job, int hole) {
        if (row == Drill.DRY) {
            return;
        }
        int machines = this.machines;
        short[] time = this.time;
        short[] tails = this.tails;
        int next = row + machines * LANES;
        ShortVector kept = ShortVector.fromArray(SHORTS, HOLE, hole);
        ShortVector tail = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        for (int k = machines - 1; k >= 0; k--) {
            ShortVector work = ShortVector.broadcast(SHORTS, time[job + k]).and(kept);
            tail = ShortVector.fromArray(SHORTS, tails, next + k * LANES)
                    .max(tail)
                    .add(work);
            tail.intoArray(tails, row + k * LANES);
        }
    }

    /** Prices the position before a job, then moves the heads past that job. */
    private void headRow(int row, int job, int hole) {
        if (row == Drill.DRY) {
            return;
        }
        int machines = this.machines;
        short[] time = this.time;
        short[] tails = this.tails;
        short[] heads = this.heads;
        short[] taken = this.taken;
        ShortVector kept = ShortVector.fromArray(SHORTS, HOLE, hole);
        ShortVector zero = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        ShortVector inserted = zero;
        ShortVector makespan = zero;
        ShortVector next = zero;
        for (int k = 0; k < machines; k++) {
            ShortVector head = ShortVector.fromArray(SHORTS, heads, k * LANES);
            inserted = head.max(inserted).add(ShortVector.fromArray(SHORTS, taken, k * LANES));
            makespan = inserted.add(ShortVector.fromArray(SHORTS, tails, row + k * LANES)
                            .add(zero))
                    .max(makespan);
            next = head.max(next)
                    .add(ShortVector.broadcast(SHORTS, time[job + k]).and(kept));
            next.intoArray(heads, k * LANES);
        }
        makespan.min(ShortVector.fromArray(SHORTS, least, 0)).intoArray(least, 0);
    }
}
