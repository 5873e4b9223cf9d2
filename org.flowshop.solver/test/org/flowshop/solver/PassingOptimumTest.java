package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code auto} to enumeration under passing, on shops with up to 25 million schedules. */
class PassingOptimumTest {
    @ParameterizedTest
    @CsvSource({"4, 4, 10", "5, 3, 6", "6, 2, 10", "7, 2, 1"})
    void autoMatchesEnumerationUnderRandomMixesOfRules(int jobs, int machines, int shops) {
        for (int seed = 0; seed < shops; seed++) {
            Random random = new Random(seed * 1_000_003L + jobs);
            Shop shop = Shops.mixed(random, jobs, machines, Flow.PASSING);
            Run run = Shops.run(random, shop).withBudget(Budget.NONE.withSteps(2_000_000));
            Task task = Task.of(
                    shop,
                    new Instance(shop),
                    run.goal().orElseThrow(),
                    run.ranking().orElseThrow(),
                    run.begin());
            List<int[]> orders = new ArrayList<>();
            permute(Orders.identity(task.size), 0, orders);
            double least = least(new Scorer(task), orders, new int[machines][], 0);
            Result result = Solver.create().solve(shop, run);
            assertThat(result.best().point().get(0).doubleValue())
                    .as("seed %d", seed)
                    .isCloseTo(least, within(1e-9 * (1 + least)));
        }
    }

    private static void permute(int[] order, int fixed, List<int[]> all) {
        if (fixed == order.length) {
            all.add(order.clone());
        }
        for (int i = fixed; i < order.length; i++) {
            Orders.swap(order, fixed, i);
            permute(order, fixed + 1, all);
            Orders.swap(order, fixed, i);
        }
    }

    private static double least(Scorer scorer, List<int[]> orders, int[][] schedule, int machine) {
        if (machine == schedule.length) {
            return scorer.point(schedule)[0];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int[] order : orders) {
            schedule[machine] = order;
            least = Math.min(least, least(scorer, orders, schedule, machine + 1));
        }
        return least;
    }
}
