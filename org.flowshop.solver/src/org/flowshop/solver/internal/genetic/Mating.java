package org.flowshop.solver.internal.genetic;

import java.util.List;
import org.flowshop.solver.internal.operator.Crossover;
import org.flowshop.solver.internal.operator.Mixture;
import org.flowshop.solver.internal.operator.Mutation;
import org.flowshop.solver.internal.operator.Selection;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Settings;

/** Select, cross, mutate: the step that most of the algorithms share. */
record Mating(
        Fitness fitness,
        Mixture<Selection> selection,
        int tournamentSize,
        Mixture<Crossover> crossover,
        double crossoverRate,
        Mixture<Mutation> mutation) {

    /** Crossover and mutation as the parameters of those names say. */
    static Mating of(Settings settings, Fitness fitness, Mixture<Selection> selection, int tournamentSize) {
        return new Mating(
                fitness,
                selection,
                tournamentSize,
                Mixture.of(settings, "crossover", Crossover.values()),
                settings.number("crossoverRate"),
                Mixture.of(settings, "mutation", Mutation.values()));
    }

    /** The selection too as its parameters say. */
    static Mating of(Settings settings, Fitness fitness) {
        return of(
                settings,
                fitness,
                Mixture.of(settings, "selection", Selection.values()),
                settings.whole("tournamentSize"));
    }

    List<Candidate> children(Nursery nursery, List<Candidate> parents, int count, double mutationRate) {
        double[] shares = fitness.of(parents);
        Mixture<Selection.Picker> pickers = new Mixture<>(
                selection.choices().stream()
                        .map(each -> each.among(shares, tournamentSize))
                        .toList(),
                selection.wheel());
        return nursery.breedPairs(count, (pair, bench) -> {
            Selection.Picker picker = pickers.draw(bench.dice);
            int[] a = parents.get(picker.pick(2 * pair, bench.dice)).order();
            int[] b = parents.get(picker.pick(2 * pair + 1, bench.dice)).order();
            return mate(bench, a, b, mutationRate);
        });
    }

    List<Candidate> mate(Bench bench, int[] a, int[] b, double mutationRate) {
        int[][] two = bench.dice.chance(crossoverRate)
                ? crossover.draw(bench.dice).cross(a, b, bench.dice)
                : new int[][] {a.clone(), b.clone()};
        return List.of(
                bench.score(bench.mutate(two[0], mutation, mutationRate)),
                bench.score(bench.mutate(two[1], mutation, mutationRate)));
    }
}
