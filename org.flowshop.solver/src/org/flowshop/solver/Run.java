package org.flowshop.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How to solve a shop. Start from {@link #DEFAULT}. Without a time limit, the same shop, run and thread count give the
 * same result.
 *
 * @param goal empty for the algorithm's own
 * @param ranking empty for the algorithm's own
 * @param threads empty for all cores
 * @param begin the names of the jobs that the order must start with
 */
public record Run(
        String name,
        String algorithm,
        Map<String, Setting> settings,
        Optional<Goal> goal,
        Optional<Ranking> ranking,
        Budget budget,
        long seed,
        OptionalInt threads,
        List<String> begin) {

    public static final Run DEFAULT = new Run(
            "Default",
            "auto",
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Budget.NONE,
            1,
            OptionalInt.empty(),
            List.of());

    public Run {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        begin = List.copyOf(begin);
        if (threads.orElse(1) < 1 || threads.orElse(1) > Limits.THREADS) {
            throw new IllegalArgumentException(
                    "threads must be from 1 to " + Limits.THREADS + ", not " + threads.orElse(1));
        }
    }

    public Run withName(String value) {
        return new Run(value, algorithm, settings, goal, ranking, budget, seed, threads, begin);
    }

    /** Another algorithm drops the settings, which belong to this one. */
    public Run withAlgorithm(String id) {
        return new Run(
                name, id, id.equals(algorithm) ? settings : Map.of(), goal, ranking, budget, seed, threads, begin);
    }

    public Run withSetting(String parameter, Setting value) {
        Map<String, Setting> changed = new LinkedHashMap<>(settings);
        changed.put(parameter, value);
        return new Run(name, algorithm, changed, goal, ranking, budget, seed, threads, begin);
    }

    public Run withGoal(Goal value) {
        return new Run(name, algorithm, settings, Optional.of(value), ranking, budget, seed, threads, begin);
    }

    public Run withRanking(Ranking value) {
        return new Run(name, algorithm, settings, goal, Optional.of(value), budget, seed, threads, begin);
    }

    public Run withBudget(Budget value) {
        return new Run(name, algorithm, settings, goal, ranking, value, seed, threads, begin);
    }

    public Run withSeed(long value) {
        return new Run(name, algorithm, settings, goal, ranking, budget, value, threads, begin);
    }

    public Run withThreads(int value) {
        return new Run(name, algorithm, settings, goal, ranking, budget, seed, OptionalInt.of(value), begin);
    }

    public Run withBegin(List<String> jobs) {
        return new Run(name, algorithm, settings, goal, ranking, budget, seed, threads, jobs);
    }
}
