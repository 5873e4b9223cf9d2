package org.flowshop.solver.internal.score;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.model.Timetable;

/**
 * A task's jobs as a textbook shop in {@code int}s, for the fastest kernels. If the task is fuzzy or its times are too
 * large, these are the expected times, rounded: good to search on, but they prove nothing.
 */
public final class IntInstance {
    private static final Set<Rule> SUPPORTED = Set.of(Rule.READY_TIMES, Rule.PASSING);
    private static final int LARGEST = 1 << 30;

    public final int jobs;
    public final int machines;

    /** Job by job. */
    public final int[] time;

    /** When each machine is free for the first job, never falling from one to the next. */
    public final int[] start;

    public final int longestJob;

    /** Whether an order's times here are its times in the task. */
    public final boolean exact;

    /** How many of the expected times' units make one here. */
    public final long divisor;

    public IntInstance(Task task) {
        Instance instance = task.instance;
        Times times = instance.expected;
        jobs = task.size;
        machines = task.stages;
        divisor = times.longestPath() / LARGEST + 1;
        exact = divisor == 1 && !instance.fuzzy && instance.hasOnly(SUPPORTED);
        time = LongStream.of(times.time)
                .limit((long) jobs * machines)
                .mapToInt(value -> (int) (value / divisor))
                .toArray();
        Timetable begun = new Timetable(instance, times).fill(Queues.of(task.begin), task.begin.length);
        start = new int[machines];
        for (int k = 0; k < machines; k++) {
            long free = task.begin.length == 0 ? times.ready[k] : begun.end(task.begin[task.begin.length - 1], k);
            start[k] = Math.max(k == 0 ? 0 : start[k - 1], (int) (free / divisor));
        }
        longestJob = IntStream.range(0, jobs)
                .map(job -> (int) (times.total(job) / divisor))
                .max()
                .orElse(0);
    }

    /** When each job of an order ends, by position. */
    public int[] ends(int[] order) {
        int[] free = start.clone();
        int[] ends = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            ends[i] = append(free, order[i]);
        }
        return ends;
    }

    /** Moves the times at which the machines are free past one more job, and gives its end. */
    int append(int[] free, int job) {
        int end = 0;
        for (int k = 0, first = job * machines; k < free.length; k++) {
            end = Math.max(end, free[k]) + time[first + k];
            free[k] = end;
        }
        return end;
    }
}
