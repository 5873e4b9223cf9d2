package org.flowshop.solver.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.flowshop.solver.Closure;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.MachineCalendar;
import org.flowshop.solver.Plants;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.OperationTimes;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Timetable;
import org.junit.jupiter.api.Test;

class CheckerTest {
    /** The earliest timetable is unique, so any other number must be refused. */
    @Test
    void rejectsEveryChangedNumber() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Shop shop = Plants.mixed(random, 4, 3, 1 + seed % 3, Flow.values()[seed % 4]);
            Instance instance = new Instance(shop);
            Timetable table =
                    new Timetable(instance, instance.layers.get(0)).fill(Queues.of(Orders.random(4, random)), 4);
            int[][] orders = table.decided().orders();
            OperationTimes times = table.operations;
            Checker.Claim claim = new Checker.Claim(
                    times.machine,
                    times.setupStart.clone(),
                    times.setupEnd.clone(),
                    times.start,
                    times.end.clone(),
                    times.leave.clone(),
                    table.setupTotal());
            Checker checker = new Checker(shop, Past.NONE, new Durations(shop, shop.decimals()), 0);
            assertThat(checker.check(orders, claim)).isEqualTo(table.end);
            Checker.Claim moreSetups = new Checker.Claim(
                    claim.machine(),
                    claim.setupStart(),
                    claim.setupEnd(),
                    claim.start(),
                    claim.end(),
                    claim.leave(),
                    claim.setupTotal() + 1);
            assertThatThrownBy(() -> checker.check(orders, moreSetups)).hasMessageContaining("do not add up");
            for (int at = 0; at < 12; at++) {
                for (long[] numbers : instance.skips[at]
                        ? List.<long[]>of()
                        : List.of(claim.setupStart(), claim.setupEnd(), claim.start(), claim.end(), claim.leave())) {
                    int change = random.nextBoolean() ? 1 : -1;
                    numbers[at] += change;
                    assertThatThrownBy(() -> checker.check(orders, claim))
                            .as("seed %d", seed)
                            .isInstanceOf(IllegalStateException.class);
                    numbers[at] -= change;
                }
            }
        }
    }

    /** Each of two jobs takes 1 at each of two stages. */
    private static Checker.Claim claim(int[] machines, long[] free, long... starts) {
        long[] ends = LongStream.of(starts).map(start -> start + 1).toArray();
        return new Checker.Claim(machines, free, free, starts, ends, ends, 0);
    }

    @Test
    void rejectsWrongOrdersAndJobsThatStartTooSoonOrLate() {
        Shop shop = Shop.of("Two", new int[][] {{1, 1}, {1, 1}});
        Checker checker = new Checker(shop.withFlow(Flow.NOWAIT), Past.NONE, new Durations(shop, shop.decimals()), 0);
        Checker waiting = new Checker(shop, Past.NONE, new Durations(shop, shop.decimals()), 0);
        int[] machines = {0, 1, 0, 1};
        long[] free = {0, 0, 1, 2};
        int[][] order = {{0, 1}};
        Checker.Claim right = claim(machines, free, 0, 1, 1, 2);
        assertThat(checker.check(order, right)).containsExactly(2, 3);
        assertThatThrownBy(() -> checker.check(order, claim(machines, free, 0, 1, 2, 3)))
                .hasMessageContaining("sooner");
        assertThatThrownBy(() -> checker.check(order, claim(machines, free, 0, 1, 1, 3)))
                .hasMessageContaining("waits");
        assertThatThrownBy(() -> checker.check(order, claim(machines, free, 0, 1, 0, 1)))
                .hasMessageContaining("not free");
        assertThatThrownBy(() -> waiting.check(order, claim(machines, free, 0, 0, 1, 2)))
                .hasMessageContaining("not arrived");
        assertThatThrownBy(() -> waiting.check(order, claim(machines, free, 0, 1, 1, 3)))
                .hasMessageContaining("sooner");
        for (int[] wrong : new int[][] {{0, 0}, {0, 2}, {0, -1}}) {
            assertThatThrownBy(() -> checker.check(new int[][] {wrong}, right)).hasMessageContaining("no permutation");
        }
        assertThatThrownBy(() -> checker.check(new int[][] {{0}}, right)).hasMessageContaining("every job");
        assertThatThrownBy(() -> checker.check(new int[][] {{0, 1}, {0, 1}}, right))
                .hasMessageContaining("pass each other");
    }

    @Test
    void rejectsAMachineThatMayNotDoTheJobOrIsShut() {
        Machine shut = Machine.of("Y")
                .withCalendar(MachineCalendar.OF_PLANT.withClosures(
                        List.of(new Closure.ClockTimes(BigDecimal.ONE, BigDecimal.TEN))));
        Shop shop = Shop.ofStages(
                "Two",
                List.of(Stage.of("X", 2), Stage.of(shut)),
                List.of(Job.of("A", 1, 1).withMachineTimes(0, Map.of("X 2", Fuzzy.of(1)))));
        Checker checker = new Checker(shop, Past.NONE, new Durations(shop, shop.decimals()), 0);
        int[][] order = {{0}};
        assertThat(checker.check(order, claim(new int[] {1, 2}, new long[2], 0, 10)))
                .containsExactly(11);
        assertThatThrownBy(() -> checker.check(order, claim(new int[] {1, 2}, new long[2], 0, 1)))
                .hasMessageContaining("is shut");
        for (int[] machines : new int[][] {{0, 2}, {2, 2}, {1, 1}}) {
            assertThatThrownBy(() -> checker.check(order, claim(machines, new long[2], 0, 10)))
                    .hasMessageContaining("may not do it");
        }
    }

    @Test
    void rejectsAChangedPast() {
        Shop shop = Shop.ofStages("Two", List.of(Stage.of("X", 2), Stage.of("Y", 1)), List.of(Job.of("A", 1, 1)));
        Past past = new Past(BigDecimal.TEN, List.of(new Past.Step("A", 1, Fuzzy.ZERO, Fuzzy.of(3))), List.of());
        Checker checker = new Checker(shop, past, new Durations(shop, 0), 0);
        int[][] order = {{0}};
        long[] free = {0, 10};
        assertThat(checker.check(order, claim(new int[] {1, 2}, free, 3, 10))).containsExactly(11);
        assertThatThrownBy(() -> checker.check(order, claim(new int[] {0, 2}, free, 3, 10)))
                .hasMessageContaining("started otherwise");
        assertThatThrownBy(() -> checker.check(order, claim(new int[] {1, 2}, free, 4, 10)))
                .hasMessageContaining("started otherwise");
        assertThatThrownBy(() -> checker.check(order, claim(new int[] {1, 2}, free, 3, 9)))
                .hasMessageContaining("not free");
        assertThatThrownBy(() -> checker.check(order, claim(new int[] {1, 2}, new long[2], 3, 10)))
                .hasMessageContaining("setup is wrong");
    }

    @Test
    void rejectsAStartInThePastAfterASetupThatWasUnderWay() {
        Shop shop = Shop.of("One", new int[][] {{1}});
        Past past = new Past(BigDecimal.TEN, List.of(), List.of(new Past.Step("J1", 0, Fuzzy.of(3), Fuzzy.of(12))));
        Checker checker = new Checker(shop, past, new Durations(shop, 0), 0);
        int[][] order = {{0}};
        assertThat(checker.check(order, claim(new int[1], new long[] {3}, 10))).containsExactly(11);
        assertThatThrownBy(() -> checker.check(order, claim(new int[1], new long[] {3}, 9)))
                .hasMessageContaining("in the past");
    }

    @Test
    void summingThePointsOfATimeLeavesThemAsTheyWere() {
        Shop shop =
                Shop.of("One", List.of(Machine.of("X")), List.of(Job.of("A", List.of(Fuzzy.trapezoid(1, 2, 4, 8)))));
        Durations durations = new Durations(shop, 0);
        assertThat(durations.lots(new int[] {0, 1, 2, 3})).containsExactly(15);
        assertThat(durations.lots(new int[] {0})).containsExactly(1);
    }

    @Test
    void thePastKnowsItsDecimalsAndNamesFiveOfItsErrors() {
        Past.Step step = new Past.Step("A", 0, Fuzzy.of(new BigDecimal("0.125")), Fuzzy.of(1));
        assertThat(new Past(new BigDecimal("2.5"), List.of(step), List.of()).decimals())
                .isEqualTo(3);
        List<String> reasons = List.of("a", "b", "c", "d", "e", "f", "g");
        assertThatThrownBy(() -> Past.refuse(reasons)).hasMessageContaining(": a; b; c; d; e; and 2 more. Undo");
        assertThatThrownBy(() -> Past.refuse(reasons.subList(0, 5))).hasMessageContaining("d; e. Undo");
    }
}
