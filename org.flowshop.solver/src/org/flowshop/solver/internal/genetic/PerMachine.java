package org.flowshop.solver.internal.genetic;

import java.util.Arrays;
import java.util.List;
import org.flowshop.solver.Parameter;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.operator.MachineOperators;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Settings;

/** Breeding with an order per machine, which {@code hga} and {@code nsga2} share. */
final class PerMachine {
    private PerMachine() {}

    static Parameter start() {
        return Parameter.choice(
                "start",
                "neh",
                List.of("neh", "random"),
                "neh: NEH's order and random ones, each the same on all machines. random: every order drawn on its own, as in the paper.");
    }

    /** @param orders how many orders a member has: one, or one per machine */
    static List<Candidate> start(ParallelBreeder breeder, int orders) {
        boolean literal = breeder.settings.word("start").equals("random");
        int[] neh = literal ? new int[0] : breeder.neh();
        return breeder.breed(breeder.settings.whole("population"), (i, worker) -> {
            int[][] member = new int[orders][];
            int[] shared = i == 0 && !literal ? neh : Orders.random(breeder.task.size, worker.random);
            Arrays.setAll(member, k -> literal ? Orders.random(breeder.task.size, worker.random) : shared);
            return worker.score(member);
        });
    }

    static List<Candidate> mate(BreedingWorker worker, Candidate a, Candidate b, Settings settings) {
        List<int[][]> two = worker.random.chance(settings.number("crossoverRate"))
                ? MachineOperators.exchange(a.orders(), b.orders(), worker.random)
                : List.of(a.orders(), b.orders());
        return two.stream()
                .map(child -> worker.random.chance(settings.number("mutationRate"))
                        ? MachineOperators.swapCritical(child, worker.scorer.timetable(Queues.of(child)), worker.random)
                        : child)
                .map(worker::score)
                .toList();
    }
}
