package org.flowshop.solver.internal.model;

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
    /** Per stage, where the orders given are not yet the queues; else empty. */
    private final int[][] ownOrders;

    private final int[] byArrival;
    private final boolean[] present;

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
        boolean reorders =
                instance.has(Rule.PASSING) && (instance.has(Rule.PARALLEL_MACHINES) || instance.has(Rule.STARTED_WORK));
        ownOrders = new int[reorders ? instance.stages : 0][instance.jobs];
        byArrival = new int[reorders ? instance.jobs : 0];
        present = new boolean[byArrival.length];
        sorter = new ArrivalSorter(byArrival.length, arrival);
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
        if (orders.length > 1 || ownOrders.length > 0) {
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
        int[][] given = orders;
        boolean sorts = given.length == 1 && instance.has(Rule.PARALLEL_MACHINES);
        if (sorts) {
            System.arraycopy(given[0], 0, byArrival, 0, size);
            sorter.breakTiesBy(given[0], size);
        }
        orders = ownOrders.length > 0 ? ownOrders : given;
        for (int stage = 0; stage < instance.stages; stage++) {
            int[] order = orders[stage];
            if (sorts && stage > 0) {
                sorter.sort(byArrival, Math.min(begun, size), size);
            }
            if (orders != given) {
                copyWithStartedFirst(sorts ? byArrival : given[Math.min(stage, given.length - 1)], stage);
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

    private void copyWithStartedFirst(int[] order, int stage) {
        int[] started = instance.started.queues[stage];
        if (started.length == 0) {
            System.arraycopy(order, 0, ownOrders[stage], 0, size);
            return;
        }
        for (int i = 0; i < size; i++) {
            present[order[i]] = true;
        }
        int count = 0;
        for (int job : started) {
            if (present[job]) {
                present[job] = false;
                ownOrders[stage][count++] = job;
            }
        }
        for (int i = 0; i < size; i++) {
            if (present[order[i]]) {
                present[order[i]] = false;
                ownOrders[stage][count++] = order[i];
            }
        }
    }

    /** The time of all setups, without their pauses. */
    public long setupTotal() {
        return state.setupTotal;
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
        for (int k = 1; k < next.length; k++) {
            next[k] += next[k - 1];
        }
        int[] sorted = new int[all.length];
        IntStream.of(all).forEach(at -> sorted[next[operations.machine[at]]++] = at);
        return sorted;
    }
}
