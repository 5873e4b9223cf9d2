package org.flowshop.solver.internal.insert;

import org.flowshop.solver.internal.model.Changeovers;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.score.Prefix;
import org.flowshop.solver.internal.score.Task;

/** Taillard's acceleration on one layer, carried over to setups, releases and blocking. */
final class HeadsAndTails {
    private final Times times;
    private final Changeovers changeovers;
    private final int machines;
    private final boolean blocking;
    private final int[] firstFamily;
    private final long[] time;
    private final long[] setups;
    private final int noSetup;

    /** Row i + 1: when each machine is free after i jobs. Row 0 is room for the start plus a first setup. */
    private final long[] heads;

    /** Row i: how long the last i jobs take from the moment each machine is set up for the first of them. */
    private final long[] tails;

    /** The makespan that the releases of the last i jobs force. */
    private final long[] released;

    HeadsAndTails(Task task, Prefix start, int layer) {
        times = task.layers[layer];
        changeovers = task.instance.changeovers;
        machines = task.stages;
        blocking = task.instance.has(Rule.BLOCKING);
        firstFamily = start.family();
        time = times.time;
        setups = times.setups;
        noSetup = times.setupRow(changeovers.none, 0);
        heads = new long[(task.size + 2) * machines];
        System.arraycopy(start.free(layer), 0, heads, machines, machines);
        tails = new long[(task.size + 1) * machines];
        released = new long[task.size + 1];
    }

    void remember(int[] order, int size, KnownEnds known) {
        for (int i = known.front; i < size; i++) {
            int from = rowBefore(i, order[i]);
            int setup = i == 0 ? noSetup : setupRow(order[i - 1], order[i]);
            long end = times.release[order[i]];
            for (int k = 0, job = order[i] * machines, to = (i + 2) * machines; k < machines; k++) {
                long start = Times.later(end, heads[from + k] + setups[setup + k]);
                if (blocking && k > 0) {
                    heads[to + k - 1] = start;
                }
                end = start + time[job + k];
                heads[to + k] = end;
            }
        }
        for (int i = known.back; i < size; i++) {
            int job = order[size - 1 - i];
            tailRow(i * machines, job * machines, i == 0 ? noSetup : setupRow(job, order[size - i]));
            released[i + 1] = Math.max(released[i], times.release[job] + tails[(i + 1) * machines]);
        }
    }

    private void tailRow(int next, int job, int setup) {
        long tail = blocking ? setups[setup + machines - 1] + tails[next + machines - 1] : 0;
        for (int k = machines - 1; k >= 0; k--) {
            if (blocking) {
                tail = k == 0
                        ? tail + time[job]
                        : Times.later(tail + time[job + k], setups[setup + k - 1] + tails[next + k - 1]);
            } else {
                tail = Times.later(tail, setups[setup + k] + tails[next + k]) + time[job + k];
            }
            tails[next + machines + k] = tail;
        }
    }

    /** The makespan with the job at a position. It gives up with some larger value once the limit is passed. */
    long makespan(int[] order, int size, int position, int job, long limit) {
        int head = rowBefore(position, job);
        int tail = (size - position) * machines;
        int before = position == 0 ? noSetup : setupRow(order[position - 1], job);
        int after = position == size ? noSetup : setupRow(job, order[position]);
        long makespan = released[size - position];
        long end = times.release[job];
        for (int k = 0; k < machines && makespan <= limit; k++) {
            long start = Times.later(end, heads[head + k] + setups[before + k]);
            if (blocking && k > 0) {
                makespan = Times.later(makespan, start + setups[after + k - 1] + tails[tail + k - 1]);
            }
            end = start + time[job * machines + k];
            makespan = Times.later(makespan, end + setups[after + k] + tails[tail + k]);
        }
        return makespan;
    }

    /** At the start, each machine may be set up for another family, so those setups are added to the heads. */
    private int rowBefore(int position, int job) {
        if (position > 0) {
            return (position + 1) * machines;
        }
        for (int k = 0; k < machines; k++) {
            heads[k] = heads[machines + k] + times.setup(k, firstFamily[k], changeovers.family[job]);
        }
        return 0;
    }

    private int setupRow(int from, int to) {
        return times.setupRow(changeovers.family[from], changeovers.family[to]);
    }
}
