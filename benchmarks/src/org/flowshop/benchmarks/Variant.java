package org.flowshop.benchmarks;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.LongFunction;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Shop;

/** A public shop under one more rule, or as it is, with its best known value. */
enum Variant {
    PLAIN(Objective.MAKESPAN),
    /** Each time p becomes (9p, 10p, 12p), so the best score is 10.25 times the crisp one. */
    FUZZY_TWIN(Objective.MAKESPAN),
    RELEASED_AT_1(Objective.MAKESPAN),
    BLOCKING(Objective.MAKESPAN),
    NOWAIT(Objective.MAKESPAN),
    PASSING(Objective.MAKESPAN),
    TARDINESS(Objective.TARDINESS),
    FLOWTIME(Objective.FLOWTIME);

    final Objective objective;

    Variant(Objective objective) {
        this.objective = objective;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    Shop shop(String name) {
        Shop shop = Data.shop(name);
        return switch (this) {
            case FUZZY_TWIN -> withTimes(shop, time -> Fuzzy.trapezoid(9 * time, 10 * time, 10 * time, 12 * time));
            case RELEASED_AT_1 ->
                shop.withJobs(shop.jobs().stream()
                        .map(job -> job.withRelease(BigDecimal.ONE))
                        .toList());
            case BLOCKING, NOWAIT, PASSING -> shop.withFlow(Flow.valueOf(name()));
            default -> shop;
        };
    }

    static Shop withTimes(Shop shop, LongFunction<Fuzzy> change) {
        return shop.withJobs(shop.jobs().stream()
                .map(job -> Job.of(
                        job.name(),
                        job.times().stream()
                                .map(time -> change.apply(time.orElseThrow().a().longValueExact()))
                                .toList()))
                .toList());
    }

    double bestKnown(String name) {
        return switch (this) {
            case FUZZY_TWIN -> 10.25 * Data.bestKnown(name, objective);
            case RELEASED_AT_1 -> 1 + Data.bestKnown(name, objective);
            case BLOCKING, NOWAIT, PASSING -> Data.bestKnown(name, objective, Flow.valueOf(name()));
            default -> Data.bestKnown(name, objective);
        };
    }

    /** The percent above the best known value. A schedule that beats that value is kept. */
    double excess(String name, Result result) {
        return this == FUZZY_TWIN || this == RELEASED_AT_1
                ? 100 * Trials.score(result) / bestKnown(name) - 100
                : Trials.excess(name, result);
    }
}
