package org.flowshop.solver.internal.score;

import org.flowshop.solver.internal.model.Times;

/** Under no-wait, the least delay between the starts of two jobs in a row depends on those two alone. */
public final class NoWaitDelays {
    private final Task task;
    private final Times times;
    private final Prefix begun;

    public NoWaitDelays(Task task) {
        this.task = task;
        times = task.layers[0];
        begun = Prefix.begun(task);
    }

    /** From a job's start to its end. */
    public long total(int job) {
        return times.total(job) + times.lagsBefore(task.stages - 1);
    }

    /** After the job whose number is the task's size, it is the earliest start of the first job. */
    public long between(int from, int to) {
        int[] family = task.instance.changeovers.family;
        boolean first = from == task.size;
        long delay = first ? times.release[to] : 0;
        long sent = 0;
        long arrival = 0;
        for (int k = 0; k < task.stages; k++) {
            long free = first ? begun.free(0)[k] : sent + times.time[from * task.stages + k];
            delay = Math.max(
                    delay, free + times.setup(k, first ? begun.family()[k] : family[from], family[to]) - arrival);
            sent = free + times.lag[k];
            arrival += times.time[to * task.stages + k] + times.lag[k];
        }
        return delay;
    }
}
