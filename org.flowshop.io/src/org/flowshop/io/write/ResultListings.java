package org.flowshop.io.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.solver.Criterion;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Result;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/** The tables of a result. */
final class ResultListings {
    /** Scripts rely on these: add at the end only. */
    private static final List<String> OPERATION_COLUMNS = List.of(
            "job",
            "machine",
            "start",
            "end",
            "time",
            "setup_start",
            "setup_end",
            "leave",
            "release",
            "due",
            "job_end",
            "lateness",
            "machine_idle",
            "solution");

    /** Nobody compares longer orders by eye; json and csv have them whole. */
    private static final int LONGEST_ORDER = 200;

    private final Result result;
    private final Shop shop;

    ResultListings(Result result) {
        this.result = result;
        shop = result.shop();
    }

    /** The shop, the run and how it ended. */
    Listing facts() {
        Map<String, Field> facts = new LinkedHashMap<>();
        facts.put(
                "Shop",
                Field.of(shop.name() + " (" + Figures.count(shop.jobs().size(), "job") + ", "
                        + Figures.count(shop.machines().size(), "machine")
                        + (shop.flow() == Flow.PERMUTATION
                                ? ""
                                : ", flow " + shop.flow().id())
                        + (shop.unit().isEmpty() ? "" : ", times in " + shop.unit()) + ")"));
        if (RunFlags.isSearch(result)) {
            facts.put(
                    "Run",
                    Field.of(result.run().name() + ": " + result.run().algorithm() + ", seed "
                            + result.run().seed() + ", minimize " + result.goal()));
            facts.put(
                    "Status", Field.of(result.status().id() + " after " + Figures.rounded(result.seconds(), 3) + " s"));
        }
        if (!result.goal().isPareto()) {
            Solution best = result.best();
            best.objectives()
                    .forEach((objective, value) -> facts.put(
                            Character.toUpperCase(objective.id().charAt(0))
                                    + objective.id().substring(1),
                            Field.of(value)));
            if (showsScore()) {
                best.score()
                        .ifPresent(score -> facts.put(
                                "Score"
                                        + (shop.isFuzzy()
                                                ? " (" + result.ranking().id() + ")"
                                                : ""),
                                score(score)));
            }
            result.lowerBound().ifPresent(bound -> facts.put("Lower bound", score(bound)));
            result.gap().ifPresent(gap -> facts.put("Gap", Field.of(Figures.percent(gap))));
        }
        return new Listing(
                "Summary",
                List.of("", ""),
                facts.entrySet().stream()
                        .map(fact -> List.of(Field.of(fact.getKey()), fact.getValue()))
                        .toList());
    }

    /** Whether the score says more than the objectives do. */
    private boolean showsScore() {
        return shop.isFuzzy() || Objective.byId(result.goal().toString()).isEmpty();
    }

    private static Field score(BigDecimal score) {
        return new Field(Figures.score(score), true);
    }

    /** Every solution with its values and order. */
    Listing solutions() {
        List<Objective> objectives = List.copyOf(result.best().objectives().keySet());
        List<Criterion> criteria = result.goal().criteria();
        int[] scored = IntStream.range(0, criteria.size())
                .filter(i -> shop.isFuzzy()
                        || Objective.byId(criteria.get(i).toString()).isEmpty())
                .toArray();
        List<String> header = new ArrayList<>(List.of("solution"));
        objectives.forEach(objective -> header.add(objective.id()));
        IntStream.of(scored).forEach(i -> header.add(criteria.size() == 1 ? "score" : "score of " + criteria.get(i)));
        header.add("order");
        return Listing.lazy("Solutions", header, () -> IntStream.range(
                        0, result.solutions().size())
                .mapToObj(index -> {
                    Solution solution = result.solutions().get(index);
                    List<Field> row = new ArrayList<>(
                            List.of(solution.label().map(Field::of).orElse(Field.of(index + 1))));
                    objectives.forEach(objective -> row.add(Field.of(solution.value(objective))));
                    IntStream.of(scored)
                            .forEach(i -> row.add(score(solution.point().get(i))));
                    List<Integer> order = solution.order();
                    boolean isLong =
                            order.size() > LONGEST_ORDER && result.solutions().size() > 1;
                    row.add(Field.of(isLong ? names(order.subList(0, LONGEST_ORDER / 10)) + ", ..." : names(order)));
                    return row;
                }));
    }

    /** An order as {@code --order} takes it. */
    String names(List<Integer> order) {
        return order.stream()
                .map(job -> shop.jobs().get(job).name())
                .map(name ->
                        name.contains(",") || name.startsWith("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .collect(Collectors.joining(", "));
    }

    /** Each job's end, in the order of the schedule, with whichever attributes the shop uses. */
    Listing jobs(Solution solution) {
        Map<String, IntFunction<Field>> columns = new LinkedHashMap<>();
        List<Job> jobs = shop.jobs();
        columns.put("job", job -> Field.of(jobs.get(job).name()));
        if (any(job -> job.family().isPresent())) {
            columns.put("family", job -> Field.of(jobs.get(job).family().orElse("")));
        }
        if (any(job -> job.quantity() > 1)) {
            columns.put("quantity", job -> Field.of(jobs.get(job).quantity()));
        }
        if (any(job -> !job.weight().equals(BigDecimal.ONE))) {
            columns.put("weight", job -> Field.of(jobs.get(job).weight()));
        }
        if (any(job -> job.release().signum() > 0)) {
            columns.put("release", job -> Field.of(jobs.get(job).release()));
        }
        columns.put("end", job -> Field.of(solution.end(job)));
        if (hasDueDates()) {
            columns.put("due", job -> jobs.get(job).due().map(Field::of).orElse(Field.EMPTY));
            columns.put("lateness", job -> solution.lateness(job).map(Field::of).orElse(Field.EMPTY));
        }
        return Listing.lazy("Jobs", List.copyOf(columns.keySet()), () -> solution.order().stream()
                .map(job -> columns.values().stream()
                        .map(column -> column.apply(job))
                        .toList()));
    }

    boolean hasDueDates() {
        return any(job -> job.due().isPresent());
    }

    private boolean any(Predicate<Job> test) {
        return shop.jobs().stream().anyMatch(test);
    }

    /** How each machine spends its time, on the expected times. */
    Listing machines(Solution solution) {
        BigDecimal[][] sums = new BigDecimal[3][shop.machines().size()];
        Stream.of(sums).forEach(sum -> Arrays.fill(sum, BigDecimal.ZERO));
        for (Operation operation : solution.operations()) {
            add(sums[0], operation, operation.start(), operation.end());
            add(sums[1], operation, operation.setupStart(), operation.setupEnd());
            add(sums[2], operation, operation.end(), operation.leave());
        }
        List<String> names = List.of("working", "setups", "blocked");
        int[] shown = IntStream.range(0, 3)
                .filter(i -> i == 0 || Stream.of(sums[i]).anyMatch(sum -> sum.signum() > 0))
                .toArray();
        boolean hasReady =
                shop.machines().stream().anyMatch(machine -> machine.ready().signum() > 0);
        List<String> header = new ArrayList<>(hasReady ? List.of("machine", "ready") : List.of("machine"));
        IntStream.of(shown).forEach(i -> header.add(names.get(i)));
        header.addAll(List.of("idle", "used %"));
        double makespan = solution.value(Objective.MAKESPAN).expected().doubleValue();
        List<BigDecimal> idle = solution.idle();
        List<List<Field>> rows = new ArrayList<>();
        for (Machine machine : shop.machines()) {
            int index = rows.size();
            List<Field> row = new ArrayList<>(List.of(Field.of(machine.name())));
            if (hasReady) {
                row.add(Field.of(machine.ready()));
            }
            IntStream.of(shown).forEach(i -> row.add(Field.of(sums[i][index].stripTrailingZeros())));
            row.addAll(List.of(Field.of(idle.get(index)), Field.of(100 * sums[0][index].doubleValue() / makespan, 1)));
            rows.add(row);
        }
        return new Listing("Machines", header, rows);
    }

    private static void add(BigDecimal[] sums, Operation operation, Fuzzy from, Fuzzy to) {
        sums[operation.machine()] = sums[operation.machine()].add(to.expected().subtract(from.expected()));
    }

    /** A row for each operation of the first solutions. */
    Listing operations(int solutions) {
        // Not flatMap, whose iterator would hold all rows of a solution at once.
        return new Listing("Operations", OPERATION_COLUMNS, () -> new Iterator<List<Field>>() {
            private int done;
            private Iterator<Operation> pending = Collections.emptyIterator();
            private List<BigDecimal> idle = List.of();

            @Override
            public boolean hasNext() {
                return pending.hasNext() || done < solutions;
            }

            @Override
            public List<Field> next() {
                if (!pending.hasNext()) {
                    pending = result.solutions().get(done).operations().iterator();
                    idle = result.solutions().get(done++).idle();
                }
                return row(pending.next(), done, idle);
            }
        });
    }

    private List<Field> row(Operation operation, int number, List<BigDecimal> idle) {
        Solution solution = result.solutions().get(number - 1);
        Job job = shop.jobs().get(operation.job());
        return List.of(
                Field.of(job.name()),
                Field.of(shop.machines().get(operation.machine()).name()),
                Field.of(operation.start()),
                Field.of(operation.end()),
                Field.of(shop.duration(operation.job(), operation.machine()).orElseThrow()),
                operation.hasSetup() ? Field.of(operation.setupStart()) : Field.EMPTY,
                operation.hasSetup() ? Field.of(operation.setupEnd()) : Field.EMPTY,
                Field.of(operation.leave()),
                Field.of(job.release()),
                job.due().map(Field::of).orElse(Field.EMPTY),
                Field.of(solution.end(operation.job())),
                solution.lateness(operation.job()).map(Field::of).orElse(Field.EMPTY),
                Field.of(idle.get(operation.machine())),
                Field.of(number));
    }

    /** A work list for each machine, under its name. */
    List<Listing> workLists(Solution solution) {
        Map<Integer, List<Operation>> byMachine =
                solution.operations().stream().collect(Collectors.groupingBy(Operation::machine));
        return IntStream.range(0, shop.machines().size())
                .mapToObj(machine -> workList(machine, byMachine.getOrDefault(machine, List.of())))
                .toList();
    }

    private Listing workList(int machine, List<Operation> operations) {
        Map<String, Function<Operation, Field>> columns = new LinkedHashMap<>();
        columns.put(
                "job", operation -> Field.of(shop.jobs().get(operation.job()).name()));
        if (operations.stream().anyMatch(Operation::hasSetup)) {
            columns.put(
                    "set up from", operation -> operation.hasSetup() ? Field.of(operation.setupStart()) : Field.EMPTY);
            columns.put(
                    "set up until", operation -> operation.hasSetup() ? Field.of(operation.setupEnd()) : Field.EMPTY);
        }
        columns.put("start", operation -> Field.of(operation.start()));
        columns.put("end", operation -> Field.of(operation.end()));
        if (operations.stream().anyMatch(Operation::isBlocked)) {
            columns.put(
                    "blocked until", operation -> operation.isBlocked() ? Field.of(operation.leave()) : Field.EMPTY);
        }
        return Listing.lazy(
                shop.machines().get(machine).name(), List.copyOf(columns.keySet()), () -> operations.stream()
                        .map(operation -> columns.values().stream()
                                .map(column -> column.apply(operation))
                                .toList()));
    }
}
