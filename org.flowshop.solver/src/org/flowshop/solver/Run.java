package org.flowshop.solver;

import java.math.BigDecimal;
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
 * @param from a schedule to start from. Jobs that are gone are dropped, and new ones inserted
 * @param now to replan: what started before it in that schedule keeps its machine and start, and nothing else starts before it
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
        List<String> begin,
        Optional<EarlierSchedule> from,
        Optional<BigDecimal> now,
        Sampling sampling) {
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
        now = now.map(time -> Numbers.checked("now", time));
        if (now.isPresent() && from.isEmpty()) {
            throw new IllegalArgumentException("replanning needs an earlier schedule to start from");
        }
        if (threads.orElse(1) < 1 || threads.orElse(1) > Limits.THREADS) {
            throw new IllegalArgumentException(
                    "threads must be from 1 to " + Limits.THREADS + ", not " + threads.orElse(1));
        }
    }

    /** A run that starts afresh and simulates nothing. */
    public Run(
            String name,
            String algorithm,
            Map<String, Setting> settings,
            Optional<Goal> goal,
            Optional<Ranking> ranking,
            Budget budget,
            long seed,
            OptionalInt threads,
            List<String> begin) {
        this(
                name,
                algorithm,
                settings,
                goal,
                ranking,
                budget,
                seed,
                threads,
                begin,
                Optional.empty(),
                Optional.empty(),
                Sampling.NONE);
    }

    public Run withName(String value) {
        return new Run(value, algorithm, settings, goal, ranking, budget, seed, threads, begin, from, now, sampling);
    }

    /** Another algorithm drops the settings, which belong to this one. */
    public Run withAlgorithm(String id) {
        return new Run(
                name,
                id,
                id.equals(algorithm) ? settings : Map.of(),
                goal,
                ranking,
                budget,
                seed,
                threads,
                begin,
                from,
                now,
                sampling);
    }

    public Run withSetting(String parameter, Setting value) {
        Map<String, Setting> changed = new LinkedHashMap<>(settings);
        changed.put(parameter, value);
        return new Run(name, algorithm, changed, goal, ranking, budget, seed, threads, begin, from, now, sampling);
    }

    public Run withGoal(Goal value) {
        return new Run(
                name,
                algorithm,
                settings,
                Optional.of(value),
                ranking,
                budget,
                seed,
                threads,
                begin,
                from,
                now,
                sampling);
    }

    public Run withRanking(Ranking value) {
        return new Run(
                name, algorithm, settings, goal, Optional.of(value), budget, seed, threads, begin, from, now, sampling);
    }

    public Run withBudget(Budget value) {
        return new Run(name, algorithm, settings, goal, ranking, value, seed, threads, begin, from, now, sampling);
    }

    public Run withSeed(long value) {
        return new Run(name, algorithm, settings, goal, ranking, budget, value, threads, begin, from, now, sampling);
    }

    public Run withThreads(int value) {
        return new Run(
                name,
                algorithm,
                settings,
                goal,
                ranking,
                budget,
                seed,
                OptionalInt.of(value),
                begin,
                from,
                now,
                sampling);
    }

    public Run withBegin(List<String> jobs) {
        return new Run(name, algorithm, settings, goal, ranking, budget, seed, threads, jobs, from, now, sampling);
    }

    /** On an unchanged shop, the result is never worse than this schedule. */
    public Run withFrom(EarlierSchedule earlier) {
        return new Run(
                name,
                algorithm,
                settings,
                goal,
                ranking,
                budget,
                seed,
                threads,
                begin,
                Optional.of(earlier),
                Optional.empty(),
                sampling);
    }

    /** Replans from a time of the shop's clock. */
    public Run withFrom(EarlierSchedule earlier, BigDecimal time) {
        return new Run(
                name,
                algorithm,
                settings,
                goal,
                ranking,
                budget,
                seed,
                threads,
                begin,
                Optional.of(earlier),
                Optional.of(time),
                sampling);
    }

    public Run withSampling(Sampling value) {
        return new Run(name, algorithm, settings, goal, ranking, budget, seed, threads, begin, from, now, value);
    }
}
