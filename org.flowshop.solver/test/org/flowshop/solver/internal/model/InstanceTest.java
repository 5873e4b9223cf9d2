package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowshop.solver.Closure;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Machine;
import org.flowshop.solver.MachineCalendar;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;
import org.flowshop.solver.internal.check.Past;
import org.junit.jupiter.api.Test;

/** What the searches read off a shop, worked out by hand. */
class InstanceTest {
    private static final Setup ANY_TAKES_TEN = new Setup(Optional.empty(), Optional.empty(), Fuzzy.of(10));

    private static Shop plant(Machine pack) {
        Machine slow = Machine.of("Slow").withFactor(BigDecimal.valueOf(2)).withReady(BigDecimal.valueOf(8));
        return Shop.ofStages(
                "Plant",
                List.of(
                        Stage.of(Machine.of("Saw").withSetups(List.of(ANY_TAKES_TEN)))
                                .withLag(BigDecimal.valueOf(2)),
                        Stage.of("Mill", List.of(slow, Machine.of("Fast"))).withLag(BigDecimal.valueOf(3)),
                        Stage.of(pack)),
                List.of(
                        Job.skipping(
                                "A", List.of(Optional.of(Fuzzy.of(1)), Optional.empty(), Optional.of(Fuzzy.of(9)))),
                        Job.of("B", 4, 5, 6).withRelease(BigDecimal.valueOf(7))));
    }

    @Test
    void timesAndTailsTakeTheFastestMachine() {
        Instance instance = new Instance(plant(Machine.of("Pack")));
        Times times = instance.expected;
        assertThat(times.time).containsExactly(1, 0, 9, 4, 5, 6);
        assertThat(List.of(times.total(0), times.total(1))).containsExactly(10L, 15L);
        assertThat(times.tails(instance)).containsExactly(2 + 9, 0, 0, 2 + 5 + 3 + 6, 3 + 6, 0);
        Instance instant = new Instance(plant(Machine.of("Pack")).withJobs(List.of(Job.of("A", 0, 0, 0))));
        assertThat(instant.expected.tails(instant)).containsExactly(5, 3, 0);
    }

    /** After the ready time 8: each job's longest time and a setup, and each stage's longest time; or everything in a row. */
    @Test
    void noScheduleIsLongerThanAllItsParts() {
        Instance instance = new Instance(plant(Machine.of("Pack")));
        assertThat(instance.expected.longestPath()).isEqualTo(8 + (9 + 10) + (6 + 10) + (4 + 5 + 9));
        assertThat(instance.horizon()).isEqualTo(8 + 35 + 6 * 10 + 2 * (2 + 3));
        Machine repaired = Machine.of("Pack")
                .withCalendar(MachineCalendar.OF_PLANT.withClosures(
                        List.of(new Closure.ClockTimes(BigDecimal.ONE, BigDecimal.valueOf(500)))));
        assertThat(new Instance(plant(repaired)).horizon()).isEqualTo(113 + 500);
    }

    @Test
    void aShopHasJustTheRulesThatItUses() {
        Shop line = Shop.of("Line", new int[][] {{1, 2}});
        Stage last = line.stages().get(1).withLag(BigDecimal.TEN);
        assertThat(Rule.of(line.withStages(List.of(line.stages().get(0), last)), false))
                .isEmpty();
        assertThat(Rule.of(line.withFlow(Flow.NOWAIT), true)).containsExactly(Rule.NO_WAIT, Rule.STARTED_WORK);
        Instance plant = new Instance(plant(Machine.of("Pack")).withFlow(Flow.PERMUTATION));
        Set<Rule> used =
                Set.of(Rule.SKIPS, Rule.SETUPS, Rule.RELEASES, Rule.READY_TIMES, Rule.LAGS, Rule.PARALLEL_MACHINES);
        assertThat(plant.rules).isEqualTo(used);
        assertThat(plant.hasOnly(used)).isTrue();
        assertThat(plant.hasOnly(Set.of(Rule.SKIPS))).isFalse();
        Job fuzzy = Job.of("A", List.of(Fuzzy.trapezoid(1, 2, 2, 4), Fuzzy.of(1)));
        assertThat(Rule.of(line.withJobs(List.of(fuzzy)), false)).containsExactly(Rule.FUZZY);
        assertThat(new Instance(line.withJobs(List.of(fuzzy))).layers)
                .map(layer -> layer.time[0])
                .containsExactly(1L, 2L, 4L);
    }

    @Test
    void tooManyFamiliesForATableHaveTheSameSetups() {
        Shop shop = Shop.of(
                "Line",
                List.of(
                        Machine.of("X"),
                        Machine.of("Y").withSetups(List.of(ANY_TAKES_TEN, Setup.of("J1", "J2", Fuzzy.of(3))))),
                IntStream.range(0, 1_100)
                        .mapToObj(job -> Job.of("J" + job, 1, 1))
                        .toList());
        Times many = new Instance(shop).expected;
        Times few = new Instance(shop.withJobs(shop.jobs().subList(0, 3))).expected;
        assertThat(List.of(many.hasSetupRows(), few.hasSetupRows())).containsExactly(false, true);
        for (Times times : List.of(many, few)) {
            assertThat(List.of(times.setup(1, 1, 2), times.setup(1, 2, 1), times.setup(1, 2, 2), times.setup(0, 1, 2)))
                    .containsExactly(3L, 10L, 0L, 0L);
        }
    }

    @Test
    void weightsKeepTheirDecimals() {
        Shop shop =
                Shop.of("Line", List.of(Machine.of("X")), List.of(Job.of("A", 1).withWeight(new BigDecimal("0.25"))));
        assertThat(new Instance(shop).weights.values()).containsExactly(25);
        assertThat(new Instance(shop).weights.unit()).isEqualTo(0.01);
    }

    /** Twice 600,000.5 has 8 digits with its decimal, and one is kept in hand. */
    @Test
    void timesKeepWithinTheDigitsOfALong() {
        Job job = Job.of("A", List.of(Fuzzy.of(new BigDecimal("600000.5"))));
        Shop shop = Shop.of("Line", List.of(Machine.of("X")), List.of(job));
        assertThat(new Instance(shop).spareDigits()).isEqualTo(Limits.TOTAL_DIGITS - 8 - 1);
        assertThat(new Instance(Shop.of("Instant", new int[1][1])).spareDigits())
                .isEqualTo(Limits.TOTAL_DIGITS - 1);
        BigDecimal finest = BigDecimal.ONE.movePointLeft(Limits.TOTAL_DIGITS - 6);
        assertThat(new Instance(shop, new Past(finest, List.of(), List.of())).decimals)
                .isEqualTo(finest.scale());
        Past late = new Past(finest.add(BigDecimal.valueOf(500_000)), List.of(), List.of());
        assertThatThrownBy(() -> new Instance(shop, late)).hasMessageContaining("round it");
    }
}
