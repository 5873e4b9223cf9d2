package org.flowshop.solver.internal.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Shop;

/**
 * A way in which a shop departs from the textbook's. Every fast path declares the rules that it supports, so a new rule
 * is slow until someone makes it fast, and never wrong.
 */
public enum Rule {
    FUZZY("fuzzy times"),
    SKIPS("skipped machines"),
    SETUPS("setups"),
    RELEASES("releases"),
    /** Some machine is busy at the start. */
    READY_TIMES("ready times"),
    BLOCKING("flow blocking"),
    NO_WAIT("flow nowait"),
    PASSING("flow passing"),
    LAGS("lags"),
    PARALLEL_MACHINES("stages with several machines"),
    DOWNTIME("machines that are unbroken, or shut while the clock runs"),
    /** It comes from the run, not from the shop. */
    STARTED_WORK("replanning");

    /** What users call it. */
    public final String words;

    Rule(String words) {
        this.words = words;
    }

    public static Set<Rule> of(Shop shop, boolean replans) {
        return Collections.unmodifiableSet(Stream.of(values())
                .filter(rule -> rule.holdsIn(shop, replans))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Rule.class))));
    }

    private boolean holdsIn(Shop shop, boolean replans) {
        return switch (this) {
            case STARTED_WORK -> replans;
            case FUZZY -> shop.isFuzzy();
            case SKIPS -> shop.jobs().stream().anyMatch(job -> job.times().contains(Optional.empty()));
            case SETUPS ->
                shop.machines().stream().anyMatch(machine -> !machine.setups().isEmpty());
            case RELEASES -> shop.jobs().stream().anyMatch(job -> job.release().signum() > 0);
            case READY_TIMES ->
                shop.machines().stream().anyMatch(machine -> machine.ready().signum() > 0);
            case BLOCKING -> shop.flow() == Flow.BLOCKING;
            case NO_WAIT -> shop.flow() == Flow.NOWAIT;
            case PASSING -> shop.flow() == Flow.PASSING;
            case LAGS ->
                shop.stages().stream()
                        .limit(shop.stages().size() - 1L)
                        .anyMatch(stage -> stage.lag().signum() > 0);
            case PARALLEL_MACHINES -> shop.hasParallelMachines();
            case DOWNTIME ->
                IntStream.range(0, shop.machines().size())
                        .anyMatch(k -> !shop.downtime(k).isEmpty());
        };
    }
}
