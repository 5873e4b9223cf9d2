package org.flowshop.solver;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The job orders that decide a timetable: one for all machines, or each machine's queue. Queues need {@link
 * Flow#PASSING} or a stage with several machines. A queue may leave out the jobs that skip its stage. At a stage with
 * several machines, one order gives each job in turn the machine on which it ends first.
 */
public record Schedule(List<List<Integer>> orders) {
    public Schedule {
        orders = orders.stream().map(List::copyOf).toList();
        if (orders.isEmpty()) {
            throw new IllegalArgumentException("a schedule needs an order");
        }
    }

    public static Schedule of(int... order) {
        return of(IntStream.of(order).boxed().toList());
    }

    public static Schedule of(List<Integer> order) {
        return new Schedule(List.of(order));
    }

    public boolean isPerMachine() {
        return orders.size() > 1;
    }

    public List<Integer> order(int machine) {
        return orders.get(isPerMachine() ? machine : 0);
    }
}
