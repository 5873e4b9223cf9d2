package org.flowshop.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Run;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

/** A generated shop for each rule. */
enum RuleCase {
    RELEASES(Objective.FLOWTIME),
    WEIGHTED_TARDINESS(Objective.TARDINESS),
    MAX_TARDINESS(Objective.MAX_TARDINESS),
    TARDY_JOBS(Objective.TARDY_JOBS),
    /** Lots of several pieces, busy machines and a fixed start. */
    REPLANNING(Objective.MAKESPAN),
    SKIPS(Objective.MAKESPAN),
    SETUPS(Objective.MAKESPAN),
    BLOCKING(Objective.MAKESPAN),
    NOWAIT(Objective.MAKESPAN),
    PASSING(Objective.MAKESPAN);

    private static final int FAMILIES = 6;

    private final Objective objective;

    RuleCase(Objective objective) {
        this.objective = objective;
    }

    Run run(double seconds) {
        return Trials.run(Goal.of(objective), seconds).withBegin(this == REPLANNING ? List.of("J3", "J1") : List.of());
    }

    Shop shop(int jobs, int machines, long seed) {
        return apply(RandomShops.crisp(name(), jobs, machines, 1, 99, 1_000_003 * seed), new Random(seed));
    }

    /** Adds this rule to a shop. */
    Shop apply(Shop shop, Random random) {
        int length = 50 * (shop.jobs().size() + shop.machines().size());
        Shop changed = shop.withJobs(
                shop.jobs().stream().map(job -> change(job, length, random)).toList());
        return switch (this) {
            case REPLANNING ->
                changed.withMachines(shop.machines().stream()
                        .map(machine -> machine.withReady(number(random, 0, 200)))
                        .toList());
            case SETUPS ->
                changed.withMachines(shop.machines().stream()
                        .map(machine -> machine.withFamily("F0").withSetups(setups(random)))
                        .toList());
            case BLOCKING, NOWAIT, PASSING -> changed.withFlow(Flow.valueOf(name()));
            default -> changed;
        };
    }

    private Job change(Job job, int length, Random random) {
        return switch (this) {
            case RELEASES -> job.withRelease(number(random, 0, length / 2));
            case WEIGHTED_TARDINESS, MAX_TARDINESS, TARDY_JOBS ->
                job.withDue(number(random, length * 3 / 10, length * 9 / 10)).withWeight(number(random, 1, 5));
            case REPLANNING -> job.withQuantity(1 + random.nextInt(3));
            case SETUPS -> job.withFamily("F" + random.nextInt(FAMILIES));
            case SKIPS -> {
                int visited = random.nextInt(job.times().size());
                yield Job.skipping(
                        job.name(),
                        IntStream.range(0, job.times().size())
                                .mapToObj(k -> job.times().get(k).filter(time -> k == visited || random.nextInt(5) > 0))
                                .toList());
            }
            default -> job;
        };
    }

    private static List<Setup> setups(Random random) {
        return IntStream.range(0, FAMILIES * FAMILIES)
                .filter(pair -> pair / FAMILIES != pair % FAMILIES)
                .mapToObj(
                        pair -> Setup.of("F" + pair / FAMILIES, "F" + pair % FAMILIES, Fuzzy.of(number(random, 1, 60))))
                .toList();
    }

    private static BigDecimal number(Random random, int least, int most) {
        return BigDecimal.valueOf(least + random.nextInt(most - least + 1));
    }
}
