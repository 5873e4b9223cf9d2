package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Scores every schedule of a small shop with the plain timetable. */
public final class AllSchedules {
    private AllSchedules() {}

    public static List<Schedule> schedules(Shop shop, Run run) {
        List<String> names = shop.jobs().stream().map(Job::name).toList();
        List<List<Integer>> orders = new ArrayList<>();
        extend(new ArrayList<>(run.begin().stream().map(names::indexOf).toList()), names.size(), orders);
        if (shop.flow() == Flow.PASSING) {
            return combined(shop, orders).toList();
        }
        return orders.stream()
                .flatMap(order ->
                        shop.hasParallelMachines() ? combined(shop, List.of(order)) : Stream.of(Schedule.of(order)))
                .distinct()
                .toList();
    }

    static List<Solution> of(Shop shop, Run run) {
        return Solver.create().evaluate(shop, run, schedules(shop, run)).solutions();
    }

    public static BigDecimal optimum(Shop shop, Run run) {
        return of(shop, run).stream()
                .map(solution -> solution.point().get(0))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Each stage takes any of the orders, and shares it among its machines in any way. */
    private static Stream<Schedule> combined(Shop shop, List<List<Integer>> orders) {
        List<List<List<Integer>>> schedules = List.of(List.of());
        for (int each = 0; each < shop.stages().size(); each++) {
            int stage = each;
            List<List<List<Integer>>> shares = orders.stream()
                    .flatMap(order -> shares(shop, stage, order).stream())
                    .distinct()
                    .toList();
            schedules = schedules.stream()
                    .flatMap(first -> shares.stream().map(queues -> Stream.concat(first.stream(), queues.stream())
                            .toList()))
                    .toList();
        }

        return schedules.stream().map(Schedule::new);
    }

    private static List<List<List<Integer>>> shares(Shop shop, int stage, List<Integer> order) {
        int first = shop.firstMachine(stage);
        List<List<List<Integer>>> all = List.of(Collections.nCopies(shop.firstMachine(stage + 1) - first, List.of()));
        for (int job : order) {
            List<Integer> machines = Plants.machines(shop, job, stage);
            all = machines.isEmpty()
                    ? all
                    : all.stream()
                            .flatMap(queues -> machines.stream().map(k -> {
                                List<List<Integer>> longer = new ArrayList<>(queues);
                                longer.set(
                                        k - first,
                                        Stream.concat(queues.get(k - first).stream(), Stream.of(job))
                                                .toList());
                                return longer;
                            }))
                            .toList();
        }
        return all;
    }

    private static void extend(List<Integer> prefix, int jobs, List<List<Integer>> orders) {
        if (prefix.size() == jobs) {
            orders.add(List.copyOf(prefix));
        }
        for (int job = 0; job < jobs; job++) {
            if (!prefix.contains(job)) {
                prefix.add(job);
                extend(prefix, jobs, orders);
                prefix.remove(prefix.size() - 1);
            }
        }
    }
}
