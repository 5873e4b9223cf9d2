package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CalendarTest {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2027, 1, 11, 8, 0);
    private static final PlantCalendar OFFICE =
            PlantCalendar.NONE.withStart(MONDAY).withHours(WorkingHours.parse("Mon-Fri 8-12 13-17"));

    private final Solver solver = Solver.create();

    private static Shop shop(String unit, PlantCalendar plant, MachineCalendar second, Job... jobs) {
        return Shop.of(
                "Plant",
                unit,
                List.of(Stage.of("Paint", 1), Stage.of(Machine.of("Varnish").withCalendar(second))),
                List.of(jobs),
                Flow.PERMUTATION,
                plant);
    }

    @Test
    void aLagHoldsNoMachine() {
        Shop shop = Shop.ofStages(
                "Drying",
                List.of(
                        Stage.of("Paint", 1).withLag(BigDecimal.TEN),
                        Stage.of("Varnish", 1).withLag(BigDecimal.TEN)),
                List.of(Job.of("A", 3, 4), Job.of("B", 4, 2), Job.of("C", 2, 5)));
        assertThat(solver.solve(shop, Run.DEFAULT).best().score()).contains(BigDecimal.valueOf(23));
    }

    @Test
    void theClockStopsForLunch() {
        Shop shop = shop("min", OFFICE, MachineCalendar.OF_PLANT, Job.of("A", 200, 90));
        ShopClock clock = shop.clock().orElseThrow();
        assertThat(clock.endAt(solver.solve(shop, Run.DEFAULT).best().end(0).a()))
                .hasToString("2027-01-11T13:50");
        assertThat(clock.endAt(BigDecimal.valueOf(240))).hasToString("2027-01-11T12:00");
        assertThat(clock.startAt(BigDecimal.valueOf(240))).hasToString("2027-01-11T13:00");
        assertThat(clock.workingDay()).isEqualByComparingTo("480");
    }

    @Test
    void datesFollowTheCalendar() {
        Shop shop = shop(
                "h",
                OFFICE,
                MachineCalendar.OF_PLANT,
                Job.of("A", 1, 1)
                        .withReleaseDate(MONDAY.minusDays(3))
                        .withDueDate(MONDAY.plusDays(7).plusMinutes(20)));
        assertThat(shop.jobs().get(0).release()).isZero();
        assertThat(shop.jobs().get(0).due()).contains(new BigDecimal("40.333333"));
        Shop holiday = shop.withCalendar(
                OFFICE.withClosures(List.of(new Closure.Dates(MONDAY.plusDays(1), MONDAY.plusDays(2)))));
        assertThat(holiday.jobs().get(0).due()).contains(new BigDecimal("32.333333"));
        assertThat(holiday.withUnit("d").jobs().get(0).due()).contains(new BigDecimal("4.041667"));
    }

    @Test
    @Tag("slow")
    void theClockAgreesWithAWalkThroughTheDays() {
        for (int seed = 0, tried = 0; tried < 50; seed++) {
            Shop shop = Plants.mixed(new Random(seed), 1, 3, 1, Flow.PERMUTATION);
            TickCalendar walk = new TickCalendar(shop);
            tried += shop.clock().isPresent() ? 1 : 0;
            shop.clock().ifPresent(clock -> IntStream.range(0, 600)
                    .mapToObj(half -> BigDecimal.valueOf(5L * half, 1))
                    .forEach(time -> {
                        assertThat(List.of(clock.startAt(time), clock.endAt(time)))
                                .containsExactly(walk.startAt(time), walk.endAt(time));
                        assertThat(clock.timeOf(walk.startAt(time)))
                                .isEqualByComparingTo(time)
                                .isEqualByComparingTo(clock.timeOf(walk.endAt(time)));
                    }));
        }
    }

    /** Varnish works 4 of the clock's 8 hours a day, so its hour 4,000 ends after the morning of working day 1,000. */
    @Test
    void workRunsThroughAnyNumberOfWeeks() {
        Shop shop = shop(
                "h",
                OFFICE,
                MachineCalendar.OF_PLANT.withHours(WorkingHours.parse("Mon-Fri 8-12")),
                Job.of("A", 0, 4_000),
                Job.of("B", 0, 1));
        List<Operation> operations =
                solver.evaluate(shop, Run.DEFAULT, Schedule.of(0, 1)).best().operations();
        assertThat(operations.get(2).end()).isEqualTo(Fuzzy.of(999 * 8 + 4));
        assertThat(operations.get(2).pauses())
                .hasSize(999)
                .startsWith(new Interval(BigDecimal.valueOf(4), BigDecimal.valueOf(8)));
        assertThat(operations.get(3).start()).isEqualTo(Fuzzy.of(8_000));
    }

    /** The clock's week of 40 h 20 min is no exact decimal, and rounding must not add up over the weeks. */
    @Test
    void aWeekThatIsNoExactDecimalDoesNotDrift() {
        PlantCalendar plant = OFFICE.withHours(WorkingHours.parse("Mon-Fri 8-16, Sat 8-8:20"));
        Shop shop = shop(
                "h", plant, MachineCalendar.OF_PLANT.withHours(WorkingHours.parse("Mon 8-9")), Job.of("A", 0, 3_001));
        assertThat(solver.solve(shop, Run.DEFAULT).best().end(0)).isEqualTo(Fuzzy.of(121_001));
    }

    @Test
    @Tag("slow")
    void tenThousandClosuresInSecondsDelayByTheirLength() {
        List<Closure> closures = IntStream.range(0, 10_000)
                .<Closure>mapToObj(
                        i -> new Closure.Dates(MONDAY.plusSeconds(3_000L * i + 1), MONDAY.plusSeconds(3_000L * i + 8)))
                .toList();
        Shop shop = shop(
                "s",
                PlantCalendar.NONE.withStart(MONDAY),
                MachineCalendar.OF_PLANT.withClosures(closures),
                Job.of("A", 0, 31_000_000));
        assertThat(solver.solve(shop, Run.DEFAULT).best().end(0)).isEqualTo(Fuzzy.of(31_070_000));
    }

    @Test
    @Tag("slow")
    void oneCalendarForThePlantChangesNoStep() {
        Shop plain = Shops.taillard(30, 8, 4711).withUnit("min");
        Run run = Run.DEFAULT.withThreads(1).withBudget(Budget.NONE.withSteps(50));
        Shop timed = plain.withCalendar(
                OFFICE.withClosures(List.of(new Closure.Dates(MONDAY.plusDays(1), MONDAY.plusDays(2)))));
        assertThat(solver.solve(timed, run).best().order())
                .isEqualTo(solver.solve(plain, run).best().order());
    }

    @Test
    void refusesWhatCanNeverRun() {
        Job job = Job.of("A", 1, 5);
        MachineCalendar usual = MachineCalendar.OF_PLANT;
        assertThatThrownBy(() -> shop("h", OFFICE, usual.withUnbroken(true), job))
                .hasMessageContainingAll("never fits on Varnish", "at most 4")
                .isInstanceOfSatisfying(InvalidShopException.class, error -> assertThat(error.job())
                        .contains("A"));
        assertThatThrownBy(() -> shop(
                        "h",
                        OFFICE,
                        usual.withClosures(List.of(new Closure.Dates(MONDAY, MONDAY.plusYears(500)))),
                        job))
                .hasMessageContaining("never open");
        assertThatThrownBy(() -> shop("h", PlantCalendar.NONE, usual, job.withDueDate(MONDAY)))
                .hasMessageContaining("needs a start");
        assertThatThrownBy(() -> shop("h", PlantCalendar.NONE, usual.withHours(WorkingHours.ALWAYS), job))
                .hasMessageContaining("need a start");
        assertThatThrownBy(() -> shop("shifts", OFFICE, usual, job)).hasMessageContaining("s, min, h or d");
        assertThatThrownBy(() -> shop("h", OFFICE, usual.withUnbroken(true), Job.of("A", 1, 1))
                        .withFlow(Flow.NOWAIT))
                .hasMessageContaining("under flow nowait");
        assertThatThrownBy(() ->
                        shop("h", OFFICE, usual.withHours(WorkingHours.parse("8-9")), Job.of("A", 1, 1_000_000_000)))
                .hasMessageContaining("ten million");
        assertThatThrownBy(() -> new Closure.Dates(MONDAY, MONDAY)).hasMessageContaining("end after it starts");
        assertThatThrownBy(() -> WorkingHours.parse("24:30-0")).hasMessageContaining("names no working hours");
    }
}
