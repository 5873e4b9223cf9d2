package org.flowshop.solver.internal.insert;

import java.util.Arrays;
import org.flowshop.solver.internal.score.IntInstance;

/** Taillard's heads and tails on one layer of ints. */
final class LayerRows {
    private final IntInstance ints;
    private final int machines;

    /** Row i: after the first i jobs. */
    private final int[] heads;

    /** Row i: of the last i jobs, and the end that their releases force. */
    private final int[] tails;

    private final int[] released;
    private final int[] midway;
    private final KnownEnds known;

    LayerRows(IntInstance ints) {
        this.ints = ints;
        machines = ints.machines;
        heads = Arrays.copyOf(ints.start, (ints.jobs + 1) * machines);
        tails = new int[heads.length];
        released = new int[ints.jobs + 1];
        midway = new int[machines];
        known = new KnownEnds(ints.jobs);
    }

    void remember(int[] order, int size) {
        known.update(order, size);
        for (int i = known.front; i < size; i++) {
            ints.append(heads, i * machines, order[i], heads, (i + 1) * machines);
        }
        for (int i = known.back; i < size; i++) {
            released[i + 1] = Math.max(
                    released[i], ints.prepend(tails, i * machines, order[size - 1 - i], tails, (i + 1) * machines));
        }
    }

    /** With one more job at a position of the order last remembered. */
    int makespan(int size, int position, int job) {
        return makespan(heads, position * machines, size, position, job);
    }

    /** With the first few of some more jobs there. */
    int makespan(int size, int position, int[] jobs, int count) {
        for (int i = 0; i < count - 1; i++) {
            ints.append(i == 0 ? heads : midway, i == 0 ? position * machines : 0, jobs[i], midway, 0);
        }
        return count == 1 ? makespan(size, position, jobs[0]) : makespan(midway, 0, size, position, jobs[count - 1]);
    }

    private int makespan(int[] heads, int head, int size, int position, int job) {
        int[] time = ints.time;
        int tail = (size - position) * machines;
        int first = job * machines;
        int makespan = released[size - position];
        int end = Math.max(ints.release[job], heads[head]);
        if (ints.blocking) {
            for (int k = 0; k < machines - 1; k++) {
                end = Math.max(end + time[first + k], heads[head + k + 1]);
                makespan = Math.max(makespan, end + tails[tail + k]);
            }
            return Math.max(makespan, end + time[first + machines - 1] + tails[tail + machines - 1]);
        }
        for (int k = 0; k < machines; k++) {
            end = Math.max(end, heads[head + k]) + time[first + k];
            makespan = Math.max(makespan, end + tails[tail + k]);
        }
        return makespan;
    }
}
