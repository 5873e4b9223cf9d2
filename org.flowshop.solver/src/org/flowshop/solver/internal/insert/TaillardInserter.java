package org.flowshop.solver.internal.insert;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.kernel.VectorScan;
import org.flowshop.solver.internal.score.Core;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Dice;
import org.jspecify.annotations.Nullable;

/**
 * The makespan of a crisp textbook shop, by Taillard's heads and tails (1990). Ties go to the position that delays the
 * next job least, after Fernandez-Viagas and Framinan (2014).
 */
final class TaillardInserter extends Inserter {
    /** The scan keeps 64 bytes an operation, and gains nothing once that leaves the caches. */
    private static final int MOST_SCANNED = 120_000;

    private final Core core;
    private final int machines;
    private final int[] time;
    private final double unit;
    private final KnownEnds known;

    /** Row i: when each machine is free after i jobs. */
    private final int[] heads;

    /** Row i: how long the last i jobs take from their start on each machine. */
    private final int[] tails;

    private @Nullable VectorScan scan;

    TaillardInserter(Task task, Core core, BooleanSupplier stopped) {
        super(task, stopped);
        this.core = core;
        machines = core.machines;
        time = core.time;
        unit = formula.factor(Objective.MAKESPAN);
        known = new KnownEnds(core.jobs);
        heads = Arrays.copyOf(core.start, time.length + machines);
        tails = new int[time.length + machines];
    }

    static boolean scans(Core core) {
        return core.exact && core.jobs > 12 && core.time.length <= MOST_SCANNED;
    }

    @Override
    int bestPosition(int[] order, int size, int job, double cutoff) {
        remember(order, size);
        int least = (int) Math.min(Integer.MAX_VALUE, Math.round(cutoff / unit));
        int best = NOWHERE;
        long leastDelay = -1;
        for (int position = 0; position <= size; position++) {
            int makespan = makespan(position * machines, (size - position) * machines, job * machines, least);
            if (makespan < least || makespan == least && best == NOWHERE) {
                least = makespan;
                best = position;
                leastDelay = -1;
            } else if (makespan == least && !earliest) {
                leastDelay = leastDelay < 0 ? delay(order, size, best, job) : leastDelay;
                long delay = delay(order, size, position, job);
                best = delay < leastDelay ? position : best;
                leastDelay = Math.min(leastDelay, delay);
            }
        }
        work += 50 + (long) size * machines * 3 / 2;
        score = least * unit;
        return best;
    }

    /** Gives up with some larger value once the limit is passed. */
    private int makespan(int head, int tail, int job, int limit) {
        int end = 0;
        int makespan = 0;
        for (int k = 0; k < machines && makespan <= limit; k++) {
            end = Math.max(end, heads[head + k]) + time[job + k];
            makespan = Math.max(makespan, end + tails[tail + k]);
        }
        return makespan;
    }

    /** Summed over the machines, how much later the next job ends, or the machine is free if there is none. */
    private long delay(int[] order, int size, int position, int job) {
        int end = 0;
        int next = 0;
        long delay = 0;
        for (int k = 0; k < machines; k++) {
            end = Math.max(end, heads[position * machines + k]) + time[job * machines + k];
            if (position == size) {
                delay += end - heads[position * machines + k];
            } else {
                next = Math.max(next, end) + time[order[position] * machines + k];
                delay += next - heads[(position + 1) * machines + k];
            }
        }
        return delay;
    }

    private void remember(int[] order, int size) {
        known.update(order, size);
        for (int i = known.front; i < size; i++) {
            int end = 0;
            for (int k = 0, row = i * machines, job = order[i] * machines; k < machines; k++) {
                end = Math.max(end, heads[row + k]) + time[job + k];
                heads[row + machines + k] = end;
            }
        }
        for (int i = known.back; i < size; i++) {
            int tail = 0;
            for (int k = machines - 1, row = i * machines, job = order[size - 1 - i] * machines; k >= 0; k--) {
                tail = Math.max(tail, tails[row + k]) + time[job + k];
                tails[row + machines + k] = tail;
            }
        }
    }

    /** With vectors, one scan shows which of many jobs have a better place, and only the best of them is moved. */
    @Override
    public double descend(int[] order, int size, double given, Dice dice) {
        if (scan == null && scans(core) && VectorKernel.SCAN.isReady()) {
            scan = new VectorScan(time, core.start);
        }
        VectorScan vectors = scan;
        if (vectors == null || size < 2) {
            return super.descend(order, size, given, dice);
        }
        remember(order, size);
        int makespan = heads[(size + 1) * machines - 1];
        if (makespan + core.longestJob > Kernels.SHORT_RANGE) {
            return super.descend(order, size, given, dice);
        }
        int blocks = (size + vectors.lanes() - 1) / vectors.lanes();
        int block = dice.nextInt(blocks);
        for (int failed = 0; failed < blocks && !stopped.getAsBoolean(); block = (block + 1) % blocks) {
            int first = Math.max(0, Math.min(block * vectors.lanes(), size - vectors.lanes()));
            int lanes = Math.min(vectors.lanes(), size);
            vectors.scan(order, size, first);
            work += 100 + 3L * size * machines;
            int best = dice.nextInt(lanes);
            for (int i = 1, lane = best; i < lanes; i++) {
                lane = lane + 1 == lanes ? 0 : lane + 1;
                best = vectors.least(lane) < vectors.least(best) ? lane : best;
            }
            failed++;
            if (vectors.least(best) < makespan) {
                makespan = vectors.least(best);
                reinsert(order, size, first + best, makespan * unit);
                failed = 0;
            }
        }
        return makespan * unit;
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
