package org.flowshop.solver.internal.kernel;

import java.util.List;
import jdk.incubator.vector.ShortVector;

/** The scan of a textbook shop on the Vector API. */
public final class TextbookScan extends VectorScan {
    private final short[] taken;

    public TextbookScan(int[] time, int[] start) {
        super(time, start, 1);
        taken = new short[machines * LANES];
        passes.addAll(List.of(this::take, this::findTails, this::price));
    }

    private void take(int[] order, int size, int first) {
        for (int lane = 0; lane < Math.min(LANES, size - first); lane++) {
            for (int k = 0, at = order[first + lane] * machines; k < machines; k++) {
                taken[k * LANES + lane] = time[at + k];
            }
        }
    }

    private void findTails(int[] order, int size, int first) {
        for (int i = size - 1; i >= 0; i--) {
            tailRow(i * machines * LANES, order[i] * machines, hole(i - first));
        }
    }

    private void price(int[] order, int size, int first) {
        for (int i = 0; i <= size; i++) {
            headRow(i * machines * LANES, i < size ? order[i] * machines : 0, hole(i - first));
        }
    }

    @Override
    void dryRun() {
        tailRow(JitWarmup.DRY, 0, 0);
        headRow(JitWarmup.DRY, 0, 0);
    }

    private void tailRow(int row, int job, int hole) {
        if (row == JitWarmup.DRY) {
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
        if (row == JitWarmup.DRY) {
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
        makespan.min(ShortVector.fromArray(SHORTS, found, 0)).intoArray(found, 0);
    }
}
