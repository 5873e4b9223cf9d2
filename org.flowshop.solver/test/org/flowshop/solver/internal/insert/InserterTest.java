package org.flowshop.solver.internal.insert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Shops;
import org.flowshop.solver.internal.kernel.LoopSweep;
import org.flowshop.solver.internal.kernel.VectorSweep;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.result.SolutionFactory;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every way of pricing positions to the plain timetable. */
class InserterTest {
    private static final BooleanSupplier NEVER = () -> false;

    private static List<Inserter> inserters(Task task) {
        List<Inserter> all = new ArrayList<>(List.of(new PlainInserter(task, NEVER), Inserters.of(task, NEVER)));
        if (MakespanInserter.serves(task)) {
            all.add(new MakespanInserter(task, NEVER));
        }
        if (SweepInserter.serves(task)) {
            all.add(new SweepInserter(task, NEVER, LoopSweep::new));
            all.add(new SweepInserter(task, NEVER, VectorSweep::new));
        }
        return all;
    }

    private static double plain(SolutionFactory factory, Task task, int[] order) {
        return factory.solution(task.shopQueues(Queues.of(order)), task.goal, task.ranking, Optional.empty())
                .point()
                .get(0)
                .doubleValue();
    }

    @Test
    void findsTheBestPositionUnderRandomMixesOfRules() {
        Set<Class<?>> tried = new HashSet<>();
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            Shop shop = Shops.mixed(random, 3 + random.nextInt(seed % 5 == 0 ? 70 : 10), 1 + random.nextInt(5));
            Run run = Shops.run(random, shop);
            Instance instance = new Instance(shop);
            SolutionFactory factory = new SolutionFactory(shop, instance);
            Task task = Task.of(
                    shop, instance, run.goal().orElseThrow(), run.ranking().orElseThrow(), run.begin());
            List<Inserter> inserters = inserters(task);
            int[] order = Orders.random(task.size, random);
            // Several turns on one order try the remembered heads and tails too.
            for (int turn = 0; turn < 3; turn++) {
                double now = plain(factory, task, order);
                int job = Orders.remove(order, task.size, random.nextInt(task.size));
                double[] scores = IntStream.range(0, task.size)
                        .mapToDouble(position -> {
                            int[] whole = order.clone();
                            Orders.insert(whole, task.size - 1, position, job);
                            return plain(factory, task, whole);
                        })
                        .toArray();
                for (Inserter inserter : inserters) {
                    tried.add(inserter.getClass());
                    assertPrices(inserter, order, job, scores, turn == 1 ? now : Double.POSITIVE_INFINITY, seed);
                }
                Orders.insert(order, task.size - 1, random.nextInt(task.size), job);
            }
        }
        assertThat(tried).hasSize(5);
    }

    private static void assertPrices(
            Inserter inserter, int[] order, int job, double[] scores, double cutoff, int seed) {
        String which = "seed " + seed + ", " + inserter.getClass().getSimpleName();
        double least = DoubleStream.of(scores).min().orElseThrow();
        double tolerance = 1e-11 * (1 + least);
        int position = inserter.bestPosition(order, order.length - 1, job, cutoff);
        assertThat(position == Inserter.NOWHERE ? cutoff : scores[position])
                .as(which)
                .isCloseTo(least, within(tolerance));
        assertThat(inserter.score).as(which).isCloseTo(least, within(tolerance));
        if (inserter instanceof AllPositionsInserter allPositions) {
            double[] surveyed = new double[scores.length];
            allPositions.priceAll(
                    order, order.length - 1, job, (at, values) -> surveyed[at] = inserter.formula.score(values));
            assertThat(surveyed).as(which).containsExactly(scores, within(100 * tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PERMUTATION, 5, 4, 1",
        "PERMUTATION, 70, 7, 1",
        "PERMUTATION, 45, 5, 19",
        "PERMUTATION, 40, 5, 900",
        "PERMUTATION, 40, 5, 100000",
        "NOWAIT, 30, 5, 1",
        "BLOCKING, 30, 5, 1"
    })
    void descentEndsWhereNoSingleMoveHelps(Flow flow, int jobs, int machines, int quantity) {
        Shop plain = Shops.taillard(jobs, machines, 4711);
        Shop shop = plain.withJobs(plain.jobs().stream()
                        .map(job -> job.withQuantity(quantity))
                        .toList())
                .withFlow(flow);
        Instance instance = new Instance(shop);
        SolutionFactory factory = new SolutionFactory(shop, instance);
        Task task = Task.of(shop, instance, Goal.MAKESPAN, Ranking.EXPECTED, List.of());
        SplitMix64 random = new SplitMix64(1);
        int[] order = Orders.random(jobs, random);

        Inserter inserter = Inserters.of(task, NEVER);
        double score = inserter.descend(order, jobs, plain(factory, task, order), random);
        assertThat(score).isEqualTo(plain(factory, task, order));
        for (int move = 0; move < jobs * jobs && flow != Flow.BLOCKING; move++) {
            int[] moved = order.clone();
            Orders.move(moved, move / jobs, move % jobs);
            assertThat(plain(factory, task, moved)).isGreaterThanOrEqualTo(score);
        }
    }
}
