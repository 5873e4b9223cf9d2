package org.flowshop.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sample;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Solves for the benchmarks. */
final class Trials {
    static final Solver SOLVER = Solver.create();

    /** The benchmarks' own folder. */
    static final Path HOME = Path.of(System.getProperty("flowshop.benchmarks", "."));

    private Trials() {}

    static Run run(Goal goal, double seconds) {
        return Run.DEFAULT.withGoal(goal).withBudget(Budget.NONE.withTime(Duration.ofNanos((long) (seconds * 1e9))));
    }

    /** Lets the JIT compile the search, on generated shops. */
    static void warmUp(Goal goal) {
        for (int[] size : new int[][] {{20, 15}, {50, 20}, {120, 20}}) {
            SOLVER.solve(RandomShops.crisp("Warm-up", size[0], size[1], 1, 99, 1), run(goal, 2));
        }
    }

    static List<Result> threeSeeds(Shop shop, Run run) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> SOLVER.solve(shop, run.withSeed(seed)))
                .toList();
    }

    static double score(Result result) {
        return result.best().point().get(0).doubleValue();
    }

    /** The percent above the best known value. A schedule that beats that value is kept. */
    static double excess(String shop, Result result) {
        Objective objective = result.goal().objectives().iterator().next();
        long known = Data.bestKnown(shop, objective, result.shop().flow());
        if (score(result) < known) {
            NewBest.keep(new NewBest(
                    shop,
                    result.shop().flow(),
                    objective,
                    (long) score(result),
                    result.best().schedule()));
        }
        return 100 * (score(result) - known) / known;
    }

    /** When the score was first reached; infinite if never. */
    static double secondsTo(Result result, double score) {
        return result.trace().stream()
                .filter(sample -> sample.best().orElse(Double.POSITIVE_INFINITY) <= score)
                .mapToDouble(Sample::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
