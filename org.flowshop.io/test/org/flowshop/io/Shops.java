package org.flowshop.io;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowshop.solver.Closure;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.MachineCalendar;
import org.flowshop.solver.Objective;
import org.flowshop.solver.PlantCalendar;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;
import org.flowshop.solver.Stage;
import org.flowshop.solver.WorkingHours;

/** Seeded shops for tests. */
public final class Shops {
    /** Names that are markup, formulas, separators or terminal controls somewhere. */
    public static final List<String> HOSTILE =
            List.of("<script>alert(1)</script>", "=1+1", "a,\"b\";c", "\u001b[31mred\u009b", "@SUM(A1)", "Tür & 切削");

    private Shops() {}

    /** Jobs with names and, by chance, decimal or fuzzy times. */
    public static Shop named(long seed) {
        Random random = new Random(seed);
        int machines = 2 + random.nextInt(4);
        int kind = random.nextInt(3);
        List<Job> jobs = IntStream.range(0, 2 + random.nextInt(7))
                .mapToObj(job -> Job.of(
                        "Part " + (char) ('Ä' + job),
                        IntStream.range(0, machines)
                                .mapToObj(m -> time(random, kind))
                                .toList()))
                .toList();
        return Shop.of(
                "shop",
                IntStream.range(0, machines)
                        .mapToObj(m -> Machine.of("Oven " + (char) ('K' + m)))
                        .toList(),
                jobs);
    }

    private static Fuzzy time(Random random, int kind) {
        BigDecimal time = BigDecimal.valueOf(10 + random.nextInt(900), kind == 1 ? 1 : 0);
        return kind == 2 ? Fuzzy.triangle(time, time.add(BigDecimal.ONE), time.add(BigDecimal.TEN)) : Fuzzy.of(time);
    }

    /**
     * Two jobs under every rule, small enough to work out by hand. In the order A, B: Cut has A from 1 to 3, a setup
     * to 4, and B from 4 to 5. Paint has A from 3 to 13, a setup to 15, and B from 15 to 18. B is blocked on Cut until 15.
     */
    public static Shop ruled() {
        return Shop.of(
                        "Ruled",
                        List.of(
                                Machine.of("Cut").withSetups(List.of(Setup.of("A", "B", Fuzzy.of(1)))),
                                Machine.of("Paint").withSetups(List.of(Setup.of("A", "B", Fuzzy.of(2))))),
                        List.of(
                                Job.of("A", 2, 10).withRelease(BigDecimal.ONE).withDue(BigDecimal.valueOf(14)),
                                Job.of("B", 1, 3).withDue(BigDecimal.valueOf(16))))
                .withFlow(Flow.BLOCKING);
    }

    /**
     * From Monday, 11 January 2027, 8:00, with a break from 12 to 13 and a day that ends at 17:00. M1 is repaired from 13:30
     * to 14:00, which is 270 to 300 on the clock. SO-2406 is sawn from 0 to 200 (11:20), and milled on M1 until 320 (14:20).
     * SO-2407 is sawn until 440 (16:20), and milled on M2 until 540 (Tuesday, 9:00), an hour after the end of its due day.
     */
    public static Result plant() {
        LocalDateTime monday = LocalDateTime.of(2027, 1, 11, 0, 0);
        Machine repaired = Machine.of("M1")
                .withCalendar(MachineCalendar.OF_PLANT.withClosures(
                        List.of(new Closure.Dates(monday.withHour(13).withMinute(30), monday.withHour(14)))));
        Shop shop = Shop.of(
                "Plant",
                "min",
                List.of(Stage.of("Saw", 1), Stage.of("Mill", List.of(repaired, Machine.of("M2")))),
                List.of(
                        Job.of("SO-2406", 200, 90)
                                .withDueDate(monday.plusDays(1))
                                .withFamily("Oak")
                                .withNotes(Map.of("Customer", "=1+1 <b>")),
                        Job.of("SO-2407", 240, 100)
                                .withDueDate(monday.plusDays(1))
                                .withFamily("Ash")),
                Flow.PASSING,
                new PlantCalendar(
                        Optional.of(monday.withHour(8)), WorkingHours.parse("Mon-Fri 8-12 13-17"), List.of()));
        return Solver.create()
                .evaluate(
                        shop,
                        Run.DEFAULT.withGoal(Goal.of(Objective.TARDINESS)),
                        new Schedule(List.of(List.of(0, 1), List.of(0), List.of(1))));
    }

    /** A {@linkplain #named shop} with, by chance, stages, a calendar in any unit, a machine's own hours and due dates. */
    public static Shop dated(long seed) {
        Random random = new Random(seed);
        Shop plain = named(seed);
        List<String> hours = List.of("Mon-Sun", "Mon-Fri 6-22", "Mon-Fri 8-12 13-17", "Sun-Thu 22-6", "Wed 10-10:30");
        List<Stage> stages = plain.stages().stream()
                .map(stage -> Stage.of(stage.name(), 1 + random.nextInt(2)))
                .map(stage -> stage.withMachines(stage.machines().stream()
                        .map(machine -> random.nextInt(4) > 0
                                ? machine
                                : machine.withCalendar(MachineCalendar.OF_PLANT.withHours(
                                        WorkingHours.parse(hours.get(random.nextInt(4))))))
                        .toList()))
                .toList();
        LocalDateTime start = LocalDateTime.of(2028, 2, 25, 0, 0).plusMinutes(random.nextInt(10_000));
        return Shop.of(
                "dated",
                List.of("s", "min", "h").get(random.nextInt(3)),
                stages,
                plain.jobs().stream()
                        .map(job -> job.withDueDate(start.plusHours(random.nextInt(200) - 20)))
                        .toList(),
                Flow.PASSING,
                new PlantCalendar(
                        Optional.of(start), WorkingHours.parse(hours.get(random.nextInt(hours.size()))), List.of()));
    }

    /** The result of taking the jobs as they are listed. */
    public static Result inOrder(Shop shop) {
        return Solver.create()
                .evaluate(
                        shop,
                        Run.DEFAULT,
                        Schedule.of(IntStream.range(0, shop.jobs().size()).toArray()));
    }
}
