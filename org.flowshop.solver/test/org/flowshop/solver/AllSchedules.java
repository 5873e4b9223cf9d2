package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Scores every schedule of a small shop with the plain timetable. */
final class AllSchedules {
    private AllSchedules() {}

    static List<Solution> of(Shop shop, Run run) {
        List<String> names = shop.jobs().stream().map(Job::name).toList();
        List<List<Integer>> orders = new ArrayList<>();
        extend(new ArrayList<>(run.begin().stream().map(names::indexOf).toList()), names.size(), orders);
        List<List<List<Integer>>> schedules = List.of(List.of());
        for (int k = 0; k < (shop.flow() == Flow.PASSING ? shop.machines().size() : 1); k++) {
            schedules = schedules.stream()
                    .flatMap(first -> orders.stream().map(order -> Stream.concat(first.stream(), Stream.of(order))
                            .toList()))
                    .toList();
        }
        return Solver.create()
                .evaluate(shop, run, schedules.stream().map(Schedule::new).toList())
                .solutions();
    }

    static BigDecimal optimum(Shop shop, Run run) {
        return of(shop, run).stream()
                .map(solution -> solution.point().get(0))
                .min(Comparator.naturalOrder())
                .orElseThrow();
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
