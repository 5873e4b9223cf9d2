package org.flowshop.solver.internal.genetic;

import java.util.Arrays;
import java.util.List;
import org.flowshop.solver.Parameter;
import org.flowshop.solver.internal.model.Orders;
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
    static List<Candidate> start(Nursery nursery, int orders) {
        boolean literal = nursery.settings.word("start").equals("random");
        int[] neh = literal ? new int[0] : nursery.neh();
        return nursery.breed(nursery.settings.whole("population"), (i, bench) -> {
            int[][] member = new int[orders][];
            int[] shared = i == 0 && !literal ? neh : Orders.random(nursery.task.size, bench.dice);
            Arrays.setAll(member, k -> literal ? Orders.random(nursery.task.size, bench.dice) : shared);
            return bench.score(member);
        });
    }

    static List<Candidate> mate(Bench bench, Candidate a, Candidate b, Settings settings) {
        List<int[][]> two = bench.dice.chance(settings.number("crossoverRate"))
                ? MachineOperators.exchange(a.orders(), b.orders(), bench.dice)
                : List.of(a.orders(), b.orders());
        return two.stream()
                .map(child -> bench.dice.chance(settings.number("mutationRate"))
                        ? MachineOperators.swapCritical(child, bench.scorer.timetable(child), bench.dice)
                        : child)
                .map(bench::score)
                .toList();
    }
}
