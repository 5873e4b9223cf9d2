package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.model.Orders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StagesTest {
    private final Solver solver = Solver.create();

    private static Shop mills() {
        Stage mill = Stage.of(
                "Mill",
                List.of(Machine.of("M1"), Machine.of("M2"), Machine.of("Old").withFactor(new BigDecimal("1.5"))));
        return Shop.ofStages(
                "Mills",
                List.of(Stage.of("Saw", 1), mill, Stage.of("Paint", 2)),
                List.of(
                        Job.of("A", 1, 20, 3),
                        Job.of("B", 1, 0, 3)
                                .withMachineTimes(1, Map.of("M1", Fuzzy.of(4), "Old", Fuzzy.of(6)))
                                .withQuantity(2),
                        Job.of("C", 1, 4, 3)));
    }

    /**
     * A is on M1 from 1 to 21, B on Old from 3 to 15 and C on M2 from 4 to 8. Under passing, Paint 1 has C until 11, B until
     * 21 and A until 24, as ties go to it. In one order A takes Paint 1, B Paint 2 until 21, and C either until 24 or 27.
     */
    @Test
    void anOrderBecomesQueuesByTheRule() {
        Shop shop = mills();
        assertThat(shop.machines()).map(Machine::name).containsExactly("Saw", "M1", "M2", "Old", "Paint 1", "Paint 2");
        Solution passing =
                solver.evaluate(shop, Run.DEFAULT, Schedule.of(0, 1, 2)).best();
        assertThat(passing.schedule().orders()).hasToString("[[0, 1, 2], [0], [2], [1], [2, 1, 0], []]");
        assertThat(passing.value(Objective.MAKESPAN)).isEqualTo(Fuzzy.of(24));
        Solution inOrder = solver.evaluate(shop.withFlow(Flow.PERMUTATION), Run.DEFAULT, Schedule.of(0, 1, 2))
                .best();
        assertThat(inOrder.schedule().orders()).hasToString("[[0, 1, 2], [0], [2], [1], [0], [1, 2]]");
    }

    @Test
    @Tag("slow")
    void theRuleGivesEachOperationTheMachineOnWhichItEndsFirst() {
        for (int seed = 0, tried = 0; tried < 100; seed++) {
            Random random = new Random(seed);
            Shop shop = Plants.mixed(random, 2 + random.nextInt(5), 1 + random.nextInt(3), 3, Flow.values()[seed % 2]);
            List<Integer> order = IntStream.of(Orders.random(shop.jobs().size(), random))
                    .boxed()
                    .toList();
            if (shop.hasParallelMachines()) {
                tried++;
                assertThat(solver.evaluate(shop, Run.DEFAULT, Schedule.of(order))
                                .best()
                                .schedule()
                                .orders())
                        .as("seed %d", seed)
                        .isEqualTo(queuesByTheRule(shop, order));
            }
        }
    }

    private static List<List<Integer>> queuesByTheRule(Shop shop, List<Integer> order) {
        List<List<Integer>> queues = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machines().size())
                .toList();
        TickCalendar calendar = new TickCalendar(shop);
        for (int each = 0; each < shop.stages().size(); each++) {
            int stage = each;
            Simulation before = new Simulation(shop, calendar, new Schedule(queues), Fuzzy::expected);
            boolean byArrival = stage > 0 && shop.flow() == Flow.PASSING;
            for (int job : order.stream()
                    .sorted(Comparator.comparing(job -> byArrival ? before.arrival(job, stage) : BigDecimal.ZERO))
                    .toList()) {
                Plants.machines(shop, job, stage).stream()
                        .min(Comparator.comparing(k -> {
                            queues.get(k).add(job);
                            BigDecimal end =
                                    new Simulation(shop, calendar, new Schedule(queues), Fuzzy::expected).end(job, k);
                            queues.get(k).remove(queues.get(k).size() - 1);
                            return end;
                        }))
                        .ifPresent(k -> queues.get(k).add(job));
            }
        }
        return queues;
    }

    @Test
    void refusesQueuesThatBreakARule() {
        assertThatThrownBy(() -> evaluate(mills(), "012", "0", "1", "2", "012", ""))
                .hasMessageContaining("M2 may not do job B");
        assertThatThrownBy(() -> evaluate(mills(), "012", "01", "02", "", "012", ""))
                .hasMessageContaining("Mill has job A twice");
        assertThatThrownBy(() -> evaluate(mills(), "012", "01", "", "", "012", ""))
                .hasMessageContaining("Mill lacks job C");
        assertThatThrownBy(() -> evaluate(mills(), "012", "012", "012")).hasMessageContaining("6 machines");
        assertThatThrownBy(() -> evaluate(mills().withFlow(Flow.BLOCKING), "012", "10", "2", "", "012", ""))
                .hasMessageContaining("pass each other");
    }

    private void evaluate(Shop shop, String... queues) {
        solver.evaluate(
                shop,
                Run.DEFAULT,
                new Schedule(Stream.of(queues)
                        .map(queue -> queue.chars().mapToObj(job -> job - '0').toList())
                        .toList()));
    }

    @Test
    void refusesStagesWithoutASoundMeaning() {
        Shop shop = mills();
        assertThatThrownBy(() ->
                        shop.withStages(List.of(Stage.of("Saw", 1), Stage.of("Paint 1", 1), Stage.of("Paint", 2))))
                .hasMessageContaining("named Paint 1");
        assertThatThrownBy(() ->
                        shop.withJobs(List.of(Job.of("A", 1, 1, 1).withMachineTimes(1, Map.of("Saw", Fuzzy.ZERO)))))
                .hasMessageContaining("unknown machine 'Saw'");
        assertThatThrownBy(() -> Job.of("A", 1).withMachineTimes(0, Map.of())).hasMessageContaining("names no machine");
        assertThatThrownBy(() ->
                        Shop.ofStages("S", List.of(Stage.of("X", 600), Stage.of("Y", 401)), List.of(Job.of("A", 1, 1))))
                .hasMessageContaining("at most 1,000 machines");
    }
}
