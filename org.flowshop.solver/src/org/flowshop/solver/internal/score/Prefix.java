package org.flowshop.solver.internal.score;

import java.util.stream.Stream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Times;

/** The state of the shop after the first jobs of one order: all that later jobs and the score depend on. */
public final class Prefix {
    /** Per layer and machine, when it is free. */
    public final long[][] free;

    /** Per machine, what it is set up for. */
    public final int[] family;

    /** The objectives that depend on the jobs' ends, so far. */
    public final Values values = new Values();

    private final Task task;
    private final Instance instance;
    private final int machines;
    private final boolean onlyQueues;

    /** The state after the jobs that the run begins with. */
    public Prefix(Task task) {
        this.task = task;
        instance = task.instance;
        machines = task.machines;
        onlyQueues = !instance.hasSkips
                && !instance.hasSetups()
                && instance.flow != Flow.BLOCKING
                && instance.flow != Flow.NOWAIT;
        free = Stream.of(task.layers).map(times -> times.ready.clone()).toArray(long[][]::new);
        family = instance.changeovers.initial.clone();
        for (int job : task.begin) {
            append(job);
        }
    }

    /** A copy. */
    public Prefix(Prefix other) {
        task = other.task;
        instance = other.instance;
        machines = other.machines;
        onlyQueues = other.onlyQueues;
        free = new long[other.free.length][machines];
        family = other.family.clone();
        copyFrom(other);
    }

    public void copyFrom(Prefix other) {
        for (int layer = 0; layer < free.length; layer++) {
            System.arraycopy(other.free[layer], 0, free[layer], 0, machines);
        }
        if (!onlyQueues) {
            System.arraycopy(other.family, 0, family, 0, machines);
        }
        values.copyFrom(other.values);
    }

    public void append(int job) {
        for (int layer = 0; layer < free.length; layer++) {
            Times times = task.layers[layer];
            values.addJob(
                    task, layer, job, onlyQueues ? queue(times, free[layer], job) : follow(times, free[layer], job));
        }
        if (instance.hasSetups()) {
            for (int k = 0; k < machines; k++) {
                family[k] = instance.visits(job, k) ? instance.changeovers.family[job] : family[k];
            }
        }
    }

    private long queue(Times times, long[] clocks, int job) {
        long[] time = times.time;
        int first = job * machines;
        long end = times.release[job];
        for (int k = 0; k < clocks.length; k++) {
            end = Times.later(end, clocks[k]) + time[first + k];
            clocks[k] = end;
        }
        return end;
    }

    private long follow(Times times, long[] clocks, int job) {
        int first = job * machines;
        int to = instance.changeovers.family[job];
        boolean setups = instance.hasSetups();
        boolean blocking = instance.flow == Flow.BLOCKING;
        long end = times.release[job];
        for (int k = 0; k < machines; k++) {
            if (!instance.skips[first + k]) {
                long start = Times.later(end, clocks[k] + (setups ? times.setup(k, family[k], to) : 0));
                if (blocking && k > 0) {
                    clocks[k - 1] = start;
                }
                end = start + times.time[first + k];
                clocks[k] = end;
            }
        }
        if (instance.flow == Flow.NOWAIT) {
            for (int k = machines - 2; k >= 0; k--) {
                clocks[k] = clocks[k + 1] - times.time[first + k + 1];
            }
        }
        return end;
    }
}
