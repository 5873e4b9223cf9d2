package org.flowshop.solver.internal.model;

import org.flowshop.solver.Flow;

/**
 * Turns orders into start times on one crisp shop, under every rule. This is the definition that all fast paths are
 * tested against. It is filled anew for each schedule, so each thread needs its own.
 */
public final class Timetable {
    /** Job by job; meaningless for a skipped operation. */
    public final long[] start;

    /** Per job, when its last operation ends. */
    public final long[] end;

    public final Instance instance;
    public final Times times;
    private final int machines;
    private final long[] free;
    private int[][] orders = {{}};
    private int size;

    public Timetable(Instance instance, Times times) {
        this.instance = instance;
        this.times = times;
        machines = instance.machines;
        start = new long[instance.jobs * machines];
        end = new long[instance.jobs];
        free = new long[machines];
    }

    /**
     * Starts every operation as early as the orders allow.
     *
     * @param schedule one order, or one per machine, with the jobs that skip the machine anywhere in it
     * @param count how many jobs of each order count; the same jobs in each
     */
    public Timetable fill(int[][] schedule, int count) {
        orders = schedule;
        size = count;
        // Blocking and no-wait have one order and no skips. Job by job also suits the caches better.
        if (orders.length == 1 && !instance.hasSkips) {
            fillJobByJob();
        } else {
            fillMachineByMachine();
        }
        return this;
    }

    public int[] order(int machine) {
        return orders[orders.length > 1 ? machine : 0];
    }

    public int size() {
        return size;
    }

    public long start(int job, int machine) {
        return start[job * machines + machine];
    }

    public long end(int job, int machine) {
        return start[job * machines + machine] + times.time[job * machines + machine];
    }

    /** When a job frees a machine. */
    public long leave(int job, int machine) {
        return instance.flow == Flow.BLOCKING && machine + 1 < machines ? start(job, machine + 1) : end(job, machine);
    }

    private void fillMachineByMachine() {
        int[] family = instance.changeovers.family;
        boolean setups = instance.hasSetups();
        for (int i = 0; i < size; i++) {
            end[orders[0][i]] = times.release[orders[0][i]];
        }
        for (int k = 0; k < machines; k++) {
            int[] order = order(k);
            long clock = times.ready[k];
            int setUpFor = instance.changeovers.initial[k];
            for (int i = 0; i < size; i++) {
                int job = order[i];
                int at = job * machines + k;
                if (instance.hasSkips && instance.skips[at]) {
                    continue;
                }
                if (setups) {
                    clock += times.setup(k, setUpFor, family[job]);
                    setUpFor = family[job];
                }
                clock = Times.later(clock, end[job]);
                start[at] = clock;
                clock += times.time[at];
                end[job] = clock;
            }
        }
    }

    private void fillJobByJob() {
        int[] family = instance.changeovers.family;
        boolean setups = instance.hasSetups();
        System.arraycopy(times.ready, 0, free, 0, machines);
        for (int i = 0; i < size; i++) {
            int job = orders[0][i];
            for (int k = 0; setups && k < machines; k++) {
                free[k] += times.setup(
                        k, i == 0 ? instance.changeovers.initial[k] : family[orders[0][i - 1]], family[job]);
            }
            long arrival = times.release[job];
            for (int k = 0, at = job * machines; k < machines; k++, at++) {
                arrival = Times.later(arrival, free[k]);
                start[at] = arrival;
                arrival += times.time[at];
                free[k] = arrival;
            }
            end[job] = arrival;
            if (instance.flow == Flow.NOWAIT) {
                // Every wait moves to before the job's first operation.
                for (int k = machines - 2; k >= 0; k--) {
                    start[job * machines + k] = start(job, k + 1) - times.time[job * machines + k];
                }
            }
            for (int k = 0; k < machines && (instance.flow == Flow.BLOCKING || instance.flow == Flow.NOWAIT); k++) {
                free[k] = leave(job, k);
            }
        }
    }
}
