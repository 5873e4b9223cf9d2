package org.flowshop.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.MachineCalendar;
import org.flowshop.solver.Monitor;
import org.flowshop.solver.Objective;
import org.flowshop.solver.PlantCalendar;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sampling;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;
import org.flowshop.solver.WorkingHours;
import org.flowshop.solver.explain.Explanation;

/** Generated plants, and what calendars, priorities, risk and explanations cost on them. */
final class Plants {
    private static final int[] MACHINES = {1, 3, 2, 1, 2, 1};
    private static final PlantCalendar TWO_SHIFTS = PlantCalendar.NONE
            .withStart(LocalDateTime.of(2027, 1, 11, 6, 0))
            .withHours(WorkingHours.parse("Mon-Fri 6-22"));
    private static final Goal TARDINESS = Goal.of(Objective.TARDINESS);

    private Plants() {}

    static Shop likeMachines(int jobs, int stages, int machines) {
        return Shop.ofStages(
                "Like",
                IntStream.range(0, stages)
                        .mapToObj(stage -> Stage.of("S" + stage, machines))
                        .toList(),
                RandomShops.crisp("Like", jobs, stages, 1, 99, 4711).jobs());
    }

    /** Six stages, two of them with setups between six families, and due dates that not all orders can meet. */
    static Shop plant(int jobs, long seed) {
        Random random = new Random(seed);
        List<Setup> changeover = List.of(new Setup(Optional.empty(), Optional.empty(), Fuzzy.of(15)));
        List<Stage> stages = IntStream.range(0, MACHINES.length)
                .mapToObj(s -> Stage.of(
                        "S" + s,
                        Stage.of("S" + s, MACHINES[s]).machines().stream()
                                .map(machine -> s == 1 || s == 3 ? machine.withSetups(changeover) : machine)
                                .toList()))
                .toList();
        return Shop.ofStages(
                        "Plant",
                        stages,
                        IntStream.range(0, jobs)
                                .mapToObj(job -> Job.of(
                                                "J" + job,
                                                IntStream.of(MACHINES)
                                                        .mapToLong(count -> count * (5L + random.nextInt(60)))
                                                        .toArray())
                                        .withFamily("F" + random.nextInt(6))
                                        .withDue(BigDecimal.valueOf(500 + random.nextInt(36 * jobs))))
                                .toList())
                .withUnit("min");
    }

    static void calendars() {
        Table table = new Table("300 jobs, 6 stages", "calendar", "steps a second", "share");
        Shop plant = plant(300, 1);
        Shop line = plant.withStages(plant.stages().stream()
                        .map(stage -> Stage.of(stage.name(), 1))
                        .toList())
                .withFlow(Flow.PERMUTATION);
        for (Shop shop : List.of(plant, line)) {
            Map<String, Shop> calendars = new LinkedHashMap<>();
            calendars.put("none", shop);
            calendars.put("one for the plant", shop.withCalendar(TWO_SHIFTS));
            calendars.put(
                    "one a machine",
                    shop.withCalendar(TWO_SHIFTS)
                            .withMachines(IntStream.range(0, shop.machines().size())
                                    .mapToObj(k -> shop.machines()
                                            .get(k)
                                            .withCalendar(MachineCalendar.OF_PLANT.withHours(WorkingHours.parse(
                                                    "Mon-Fri 6-%d %d:30-22".formatted(9 + k, 9 + k)))))
                                    .toList()));
            calendars.values().forEach(each -> Trials.SOLVER.solve(each, Trials.run(TARDINESS, 1)));
            double[] plain = {0};
            calendars.forEach((name, each) -> {
                Result result = Trials.SOLVER.solve(each, Trials.run(TARDINESS, 4));
                double rate = result.steps() / result.seconds();
                plain[0] = plain[0] == 0 ? rate : plain[0];
                table.row(shop.machines().size() + " machines", name, rate, rate / plain[0]);
            });
        }
        table.end();
    }

    static void answers() {
        Table table = new Table("measure", "result");
        Shop fuzzy = Variant.withTimes(
                Data.shop("ta081"), time -> Fuzzy.trapezoid(9 * time, 10 * time, 10 * time, 12 * time));
        Run simulate = Run.DEFAULT.withSampling(new Sampling(10_000, BigDecimal.ZERO));
        for (String which : List.of("first", "second")) {
            table.row(
                    "seconds for 10,000 samples of 100 x 20, " + which + " run",
                    Trials.SOLVER
                            .evaluate(
                                    fuzzy,
                                    simulate,
                                    Schedule.of(IntStream.range(0, 100).toArray()))
                            .seconds());
        }
        long began = System.nanoTime();
        Explanation explanation =
                Explanation.of(Trials.SOLVER, plant(300, 1), Run.DEFAULT.withGoal(TARDINESS), Monitor.NONE);
        table.row(
                "seconds to explain 300 orders on 6 stages, with "
                        + explanation.remedies().size() + " remedies",
                (System.nanoTime() - began) / 1e9);
        table.row(
                "ta051, percent more makespan with 'then flowtime'",
                loss(Data.shop("ta051"), "makespan", " then flowtime"));
        table.row(
                "40 orders, percent more tardiness with 'then setups then makespan'",
                loss(plant(40, 1), "tardiness", " then setups then makespan"));
        table.end();
    }

    private static double loss(Shop shop, String first, String later) {
        ToDoubleFunction<String> mean =
                goal -> Table.mean(Trials.threeSeeds(shop, Trials.run(Goal.parse(goal), 4)).stream()
                        .map(Trials::score)
                        .toList());
        return 100 * mean.applyAsDouble(first + later) / mean.applyAsDouble(first) - 100;
    }
}
