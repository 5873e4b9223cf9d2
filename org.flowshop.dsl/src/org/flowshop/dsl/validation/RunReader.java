package org.flowshop.dsl.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flowshop.dsl.model.Algorithm;
import org.flowshop.dsl.model.Begin;
import org.flowshop.dsl.model.Limit;
import org.flowshop.dsl.model.Minimize;
import org.flowshop.dsl.model.Run;
import org.flowshop.dsl.model.RunClause;
import org.flowshop.dsl.model.Seed;
import org.flowshop.dsl.model.Setting;
import org.flowshop.dsl.model.Sum;
import org.flowshop.dsl.model.Term;
import org.flowshop.dsl.model.Threads;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.Reference;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Criterion;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Ranking;

/** Checks and maps one run, and places the problems that the solver finds in it. */
final class RunReader {
    private static final List<String> UNITS = List.of("ms", "s", "min", "h", "steps");
    private static final Map<String, Duration> LENGTHS = Map.of(
            "ms",
            Duration.ofMillis(1),
            "s",
            Duration.ofSeconds(1),
            "min",
            Duration.ofMinutes(1),
            "h",
            Duration.ofHours(1));

    /** The nearest spelling would turn 'm' into 'ms', and finds nothing for the others. */
    private static final Map<String, String> UNIT_FOR = Map.of(
            "sec",
            "s",
            "second",
            "s",
            "m",
            "min",
            "minute",
            "min",
            "hr",
            "h",
            "hour",
            "h",
            "generation",
            "steps",
            "iteration",
            "steps");

    private final Checks checks;
    private final Run given;
    private final List<RunClause> clauses;
    private org.flowshop.solver.Run run;

    RunReader(Checks checks, Run given) {
        this.checks = checks;
        this.given = given;
        this.clauses = given.getClauses();
        this.run = org.flowshop.solver.Run.DEFAULT.withName(given.getName());
    }

    /**
     * Reads the clauses.
     *
     * @param orders checks the names in {@code begin}; there is none where the jobs come from an experiment's shops
     */
    org.flowshop.solver.Run read(Optional<ScheduleReader> orders) {
        checks.single(Algorithm.class, clauses).ifPresent(this::algorithm);
        checks.single(Minimize.class, clauses).flatMap(this::goal).ifPresent(goal -> run = run.withGoal(goal));
        checks.single(org.flowshop.dsl.model.Ranking.class, clauses)
                .flatMap(clause -> checks.choice(clause, "kind", "ranking", List.of(Ranking.values()), Ranking::id))
                .ifPresent(ranking -> run = run.withRanking(ranking));
        checks.once(Declarations.only(Limit.class, clauses), limit -> isSteps(limit) ? "a step limit" : "a time limit")
                .forEach(this::limit);
        checks.single(Seed.class, clauses)
                .flatMap(clause -> checks.whole(clause, "value", "a seed", Long.MIN_VALUE, Long.MAX_VALUE))
                .ifPresent(seed -> run = run.withSeed(seed));
        checks.single(Threads.class, clauses)
                .flatMap(clause -> checks.whole(clause, "value", "threads", 1, Limits.THREADS))
                .ifPresent(threads -> run = run.withThreads(threads.intValue()));
        checks.single(Begin.class, clauses).ifPresent(begin -> {
            orders.ifPresent(reader -> reader.partial(begin.getOrder()));
            run = run.withBegin(begin.getOrder().getPlaces().stream()
                    .map(place -> Reference.from(place).orElseThrow().name())
                    .toList());
        });
        return run;
    }

    /** Reports a problem at its clause. After an error in the clauses, only what cannot follow from it is said. */
    void place(Problem problem, boolean sound) {
        Optional<Setting> setting = first(Algorithm.class).stream()
                .flatMap(algorithm -> algorithm.getSettings().stream())
                .filter(candidate -> candidate.getParameter().equals(problem.subject()))
                .findFirst();
        Optional<Span> algorithm = first(Algorithm.class).map(clause -> TextLocations.of(clause, "id"));
        Optional<Span> exact =
                switch (problem.place()) {
                    case ALGORITHM -> algorithm;
                    case PARAMETER -> setting.map(TextLocations::head);
                    case VALUE -> setting.map(found -> SettingReader.place(found.getValue(), problem));
                    case GOAL -> first(Minimize.class).map(TextLocations::of);
                    case RANKING -> first(org.flowshop.dsl.model.Ranking.class).map(TextLocations::of);
                    case BEGIN -> first(Begin.class).map(TextLocations::of);
                };
        if (!sound && setting.isEmpty() && problem.place() != Problem.Place.ALGORITHM) {
            return;
        }
        Span span = exact.or(() -> algorithm).orElse(TextLocations.name(given));
        boolean oneWord =
                exact.isPresent() && !span.of(checks.findings().text()).matches("(?s).*[\\s\\[].*");
        Fix[] fixes = Checks.replacing(
                span, problem.suggestion().filter(word -> oneWord).map(Names::write));
        if (problem.isError()) {
            checks.error(span, problem.message(), fixes);
        } else {
            checks.findings().warning(span, problem.message(), fixes);
        }
    }

    private <T> Optional<T> first(Class<T> type) {
        return Declarations.only(type, clauses).stream().findFirst();
    }

    private void algorithm(Algorithm clause) {
        run = run.withAlgorithm(clause.getId());
        List<Setting> settings =
                checks.once(clause.getSettings(), given -> DiagnosticCollector.quote(given.getParameter()));
        // No algorithm has so many parameters, and each one copies the run.
        for (Setting setting : settings.subList(0, Math.min(settings.size(), 10 * DiagnosticCollector.MOST))) {
            SettingReader.read(checks, setting.getValue())
                    .ifPresent(value -> run = run.withSetting(setting.getParameter(), value));
        }
    }

    private Optional<Goal> goal(Minimize clause) {
        int errors = checks.findings().errors();
        List<Map<Objective, BigDecimal>> sums = new ArrayList<>();
        for (Sum sum : clause.getSums()) {
            Map<Objective, BigDecimal> weights = new LinkedHashMap<>();
            for (Term term : sum.getTerms()) {
                Optional<BigDecimal> weight =
                        term.getWeight() == null ? Optional.empty() : checks.amount(term, "weight", "a weight");
                checks.choice(term, "objective", "objective", List.of(Objective.values()), Objective::id)
                        .ifPresent(found -> weights.merge(found, weight.orElse(BigDecimal.ONE), BigDecimal::add));
            }
            sums.add(weights);
        }
        return errors < checks.findings().errors()
                ? Optional.empty()
                : checks.build(
                        clause, () -> new Goal(sums.stream().map(Criterion::new).toList()));
    }

    private void limit(Limit limit) {
        Budget budget = run.budget();
        Optional<Budget> limited;
        if (isSteps(limit)) {
            if (limit.isScaled()) {
                Span span = new Span(
                        TextLocations.of(limit, "unit").end(),
                        TextLocations.of(limit).end());
                checks.error(span, "only a time limit can be per operation; remove this", Fix.remove("Remove", span));
            }
            limited = checks.whole(limit, "amount", "a step limit", 1, Long.MAX_VALUE)
                    .map(budget::withSteps);
        } else {
            limited = duration(limit)
                    .flatMap(time -> checks.build(
                            limit, () -> limit.isScaled() ? budget.withTimePerOperation(time) : budget.withTime(time)));
        }
        run = run.withBudget(limited.orElse(budget));
    }

    private Optional<Duration> duration(Limit limit) {
        Optional<BigDecimal> amount = checks.amount(limit, "amount", "a limit");
        Optional<String> meant = Optional.ofNullable(
                UNIT_FOR.get(limit.getUnit().toLowerCase(Locale.ROOT).replaceFirst("s$", "")));
        if (meant.isPresent() && !UNITS.contains(limit.getUnit())) {
            Span span = TextLocations.of(limit, "unit");
            checks.error(
                    span,
                    "unknown unit " + DiagnosticCollector.quote(limit.getUnit()) + "; did you mean '" + meant.get()
                            + "'?",
                    Fix.replace(span, meant.get()));
            return Optional.empty();
        }
        return checks.choice(limit, "unit", "unit", UNITS, unit -> unit)
                .flatMap(unit -> amount.map(count -> {
                    BigDecimal each = BigDecimal.valueOf(
                            LENGTHS.getOrDefault(unit, Duration.ZERO).toNanos());
                    BigDecimal nanos = count.multiply(each).setScale(0, RoundingMode.CEILING);
                    return Duration.ofNanos(
                            nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
                }));
    }

    private static boolean isSteps(Limit limit) {
        return limit.getUnit().equals("steps") || limit.getUnit().equals("step");
    }
}
