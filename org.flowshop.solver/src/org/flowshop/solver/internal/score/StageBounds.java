package org.flowshop.solver.internal.score;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Times;

/**
 * Lower bounds from any set of placed operations: each job goes on without waiting for another, and each stage still has
 * all its open work to do (Santos, Hunsucker and Deal 1995). Each thread needs its own.
 */
public final class StageBounds {
    /** It leaves out setups, downtime, blocking and no-wait, which only delay. */
    public static final Set<Rule> SUPPORTED = Set.of(
            Rule.FUZZY,
            Rule.SKIPS,
            Rule.SETUPS,
            Rule.RELEASES,
            Rule.READY_TIMES,
            Rule.BLOCKING,
            Rule.NO_WAIT,
            Rule.PASSING,
            Rule.LAGS,
            Rule.PARALLEL_MACHINES,
            Rule.DOWNTIME,
            Rule.STARTED_WORK);

    private final Task task;
    private final Instance instance;
    private final long[][] tails;
    private final long[] arrivals;
    private final long[] ends;
    /** At one stage, the least few of each, rising. */
    private final long[] leastHeads;

    private final long[] leastTails;
    private final long[] leastFree;

    public StageBounds(Task task) {
        this.task = task;
        instance = task.instance;
        tails = Stream.of(task.layers).map(times -> times.tails(instance)).toArray(long[][]::new);
        arrivals = new long[instance.jobs];
        ends = new long[instance.jobs];
        leastHeads = new long[instance.machines];
        leastTails = new long[instance.machines];
        leastFree = new long[instance.machines];
    }

    /** The bounds before anything is placed. */
    public Values atStart() {
        Values values = new Values();
        for (int layer = 0; layer < task.layers.length; layer++) {
            add(values, layer, task.layers[layer].ready, task.layers[layer].release, new int[instance.jobs]);
        }
        return values;
    }

    /**
     * Counts the jobs that have a stage left.
     *
     * @param arrival per job, when it may start its next operation
     * @param nextStage per job, the first at which it is not placed
     */
    public void add(Values values, int layer, long[] free, long[] arrival, int[] nextStage) {
        System.arraycopy(arrival, 0, arrivals, 0, arrivals.length);
        Arrays.fill(ends, -1);
        values.set(Objective.INVENTORY, 0, task.largestVolume);
        for (int stage = 0; stage < instance.stages; stage++) {
            values.raise(Objective.MAKESPAN, layer, passStage(layer, stage, free, nextStage));
        }
        for (int job = 0; job < ends.length; job++) {
            if (ends[job] >= 0) {
                values.addJob(task, layer, job, ends[job]);
            }
        }
    }

    private long passStage(int layer, int stage, long[] free, int[] nextStage) {
        Times times = task.layers[layer];
        int first = instance.firstMachine[stage];
        int count = instance.firstMachine[stage + 1] - first;
        Arrays.fill(leastHeads, 0, count, Long.MAX_VALUE);
        Arrays.fill(leastTails, 0, count, Long.MAX_VALUE);
        long work = 0;
        int open = 0;
        for (int job = 0; job < ends.length; job++) {
            if (nextStage[job] <= stage && instance.visits(job, stage)) {
                keepLeast(leastHeads, count, arrivals[job]);
                keepLeast(leastTails, count, tails[layer][job * instance.stages + stage]);
                work += times.time[job * instance.stages + stage];
                open++;
                ends[job] = Long.MAX_VALUE;
                for (int k = first; k < first + count; k++) {
                    if (instance.mayUse(job, k)) {
                        ends[job] = Math.min(
                                ends[job],
                                Math.max(Math.max(arrivals[job], free[k]), times.earliestStart(job, k))
                                        + times.machineTime[job * instance.machines + k]);
                    }
                }
                arrivals[job] = ends[job] + times.lag[stage];
            }
        }
        System.arraycopy(free, first, leastFree, 0, count);
        Arrays.sort(leastFree, 0, count);
        return lastEnd(work, Math.min(count, open));
    }

    /** However many machines are used, each has a head and a tail, and the last ends no sooner than their mean. */
    private long lastEnd(long work, int most) {
        long least = most == 0 ? 0 : Long.MAX_VALUE;
        long sum = work;
        for (int used = 1; used <= most; used++) {
            sum = Math.min(
                    Times.NEVER,
                    sum
                            + Math.min(
                                    Times.NEVER,
                                    Math.max(leastHeads[used - 1], leastFree[used - 1]) + leastTails[used - 1]));
            least = Math.min(least, (sum + used - 1) / used);
        }
        return least;
    }

    private static void keepLeast(long[] rising, int count, long value) {
        if (value < rising[count - 1]) {
            int at = count - 1;
            for (; at > 0 && rising[at - 1] > value; at--) {
                rising[at] = rising[at - 1];
            }
            rising[at] = value;
        }
    }
}
