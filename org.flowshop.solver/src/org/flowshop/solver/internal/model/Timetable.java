package org.flowshop.solver.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The times of a whole schedule on one crisp shop. It is filled anew for each schedule, so each thread needs its own. */
public final class Timetable {
    public final OperationTimes operations;
    /** Per job, when its last operation ends. */
    public final long[] end;

    public final Instance instance;
    public final Times times;

    private final ShopState state;
    private final int begun;
    private final long[] arrival;
    /** Per stage, where one order becomes an order of arrival at each; else empty. */
    private final int[][] arrivalOrders;

    private final ArrivalSorter sorter;
    private int[][] orders = {{}};
    private int size;

    public Timetable(Instance instance, Times times) {
        this(instance, times, 0);
    }

    /** @param begun so many jobs at the start of an order stay there at every stage */
    public Timetable(Instance instance, Times times, int begun) {
        this.instance = instance;
        this.times = times;
        this.begun = begun;
        state = new ShopState(instance, times);
        operations = new OperationTimes(instance);
        end = new long[instance.jobs];
        arrival = new long[instance.jobs];
        boolean byArrival = instance.has(Rule.PARALLEL_MACHINES) && instance.has(Rule.PASSING);
        arrivalOrders = new int[byArrival ? instance.stages : 0][instance.jobs];
        sorter = new ArrivalSorter(byArrival ? instance.jobs : 0, arrival);
    }

    /**
     * Starts every operation as early as the queues allow.
     *
     * @param count how many jobs of each order count; the same jobs in each
     */
    public Timetable fill(Queues queues, int count) {
        orders = queues.orders();
        size = count;
        state.reset();
        if (orders.length > 1 || arrivalOrders.length > 0) {
            fillStageByStage(queues.assignment());
        } else {
            for (int i = 0; i < size; i++) {
                end[orders[0][i]] = state.append(orders[0][i], queues.assignment(), operations);
            }
        }
        return this;
    }

    private void fillStageByStage(int[] assignment) {
        System.arraycopy(times.release, 0, arrival, 0, arrival.length);
        boolean byArrival = orders.length == 1;
        if (byArrival) {
            System.arraycopy(orders[0], 0, arrivalOrders[0], 0, size);
            sorter.breakTiesBy(orders[0], size);
            orders = arrivalOrders;
        }
        for (int stage = 0; stage < instance.stages; stage++) {
            int[] order = orders[stage];
            if (byArrival && stage > 0) {
                System.arraycopy(orders[stage - 1], 0, order, 0, size);
                sorter.sort(order, Math.min(begun, size), size);
            }
            for (int i = 0; i < size; i++) {
                int job = order[i];
                int at = job * instance.stages + stage;
                if (!instance.skips[at]) {
                    int machine = state.machine(job, stage, arrival[job], assignment);
                    end[job] = state.time(job, machine, arrival[job]);
                    state.occupy(job, machine, end[job]);
                    operations.record(at, machine, state, end[job]);
                    arrival[job] = end[job] + times.lag[stage];
                }
            }
        }
    }

    /** The queues of the last schedule with nothing left to decide; valid until the next is filled in. */
    public Queues decided() {
        return new Queues(orders, instance.has(Rule.PARALLEL_MACHINES) ? operations.machine : Queues.UNASSIGNED);
    }

    public int[] order(int stage) {
        return orders[orders.length > 1 ? stage : 0];
    }

    public int size() {
        return size;
    }

    public long start(int job, int stage) {
        return operations.start[job * instance.stages + stage];
    }

    public long end(int job, int stage) {
        return operations.end[job * instance.stages + stage];
    }

    /** The operations, each as job * stages + stage, machine by machine and in the order of their queues. */
    public int[] byMachine() {
        int[] next = new int[instance.machines + 1];
        int[] all = IntStream.range(0, instance.stages)
                .flatMap(stage -> IntStream.of(order(stage)).limit(size).map(job -> job * instance.stages + stage))
                .filter(at -> !instance.skips[at])
                .toArray();
        IntStream.of(all).forEach(at -> next[operations.machine[at] + 1]++);
        Arrays.parallelPrefix(next, Integer::sum);
        int[] sorted = new int[all.length];
        IntStream.of(all).forEach(at -> sorted[next[operations.machine[at]]++] = at);
        return sorted;
    }
}
