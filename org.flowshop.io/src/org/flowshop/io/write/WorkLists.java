package org.flowshop.io.write;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.ShopTimes;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Interval;
import org.flowshop.solver.Job;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/** What each machine has to do. In a shop with a start, a list goes day by day, and has the day in its first column. */
final class WorkLists {
    /** Work in more stretches than these has one row for all the rest. */
    private static final int MOST_STRETCHES = 14;

    /** What a machine does for a job at a stretch, within one day. */
    private record Task(int job, String activity, LocalDateTime from, LocalDateTime until) {}

    private final Shop shop;
    private final ShopTimes times;
    private final ListingColumns<Task> daily;

    private WorkLists(Shop shop) {
        this.shop = shop;
        times = new ShopTimes(shop);
        Function<Task, Job> job = task -> shop.jobs().get(task.job);
        daily = new ListingColumns<Task>()
                .add("day", task -> Field.of(task.from.toLocalDate()))
                .add("from", task -> Field.of(times.shown(task.from).toLocalTime()))
                .add("until", this::until)
                .add("job", task -> Field.of(job.apply(task).name()))
                .add("task", task -> Field.of(task.activity))
                .addIf(
                        shop.jobs().stream().anyMatch(each -> each.quantity() > 1),
                        "quantity",
                        task -> Field.of(job.apply(task).quantity()))
                .addIf(
                        shop.jobs().stream().anyMatch(each -> each.family().isPresent()),
                        "family",
                        task -> Field.of(job.apply(task).family().orElse("")))
                .addIf(
                        shop.jobs().stream().anyMatch(each -> each.due().isPresent()),
                        "due",
                        task -> times.due(job.apply(task)).map(Field::of).orElse(Field.EMPTY))
                .addNotes(shop, ResultListings.MOST_NOTES, job);
    }

    /** One for each machine, under its name. */
    static List<Listing> of(Shop shop, Solution solution) {
        WorkLists lists = new WorkLists(shop);
        Map<Integer, List<Operation>> byMachine =
                solution.operations().stream().collect(Collectors.groupingBy(Operation::machine));
        return IntStream.range(0, shop.machines().size())
                .mapToObj(k -> lists.list(shop.machines().get(k).name(), byMachine.getOrDefault(k, List.of())))
                .toList();
    }

    private Listing list(String machine, List<Operation> operations) {
        if (times.hasDates()) {
            return daily.listing(machine, () -> operations.stream().flatMap(this::tasks));
        }
        boolean hasSetups = operations.stream().anyMatch(Operation::hasSetup);
        return new ListingColumns<Operation>()
                .add(
                        "job",
                        operation -> Field.of(shop.jobs().get(operation.job()).name()))
                .addIf(
                        hasSetups,
                        "set up from",
                        operation -> operation.hasSetup() ? Field.of(operation.setupStart()) : Field.EMPTY)
                .addIf(
                        hasSetups,
                        "set up until",
                        operation -> operation.hasSetup() ? Field.of(operation.setupEnd()) : Field.EMPTY)
                .add("start", operation -> Field.of(operation.start()))
                .add("end", operation -> Field.of(operation.end()))
                .addIf(
                        operations.stream().anyMatch(Operation::isBlocked),
                        "blocked until",
                        operation -> operation.isBlocked() ? Field.of(operation.leave()) : Field.EMPTY)
                .addNotes(shop, ResultListings.MOST_NOTES, operation -> shop.jobs()
                        .get(operation.job()))
                .listing(machine, operations::stream);
    }

    private Field until(Task task) {
        LocalDateTime until = times.shown(task.until);
        return until.isAfter(task.from.toLocalDate().plusDays(1).atStartOfDay())
                ? Field.of(until)
                : Field.of(until.toLocalTime());
    }

    private Stream<Task> tasks(Operation operation) {
        List<Task> run = byDay(operation, "run", operation.start(), operation.end());
        LocalDateTime start = times.startAt(operation.start().expected());
        return Stream.of(
                        byDay(operation, "set up", operation.setupStart(), operation.setupEnd()),
                        run.isEmpty() ? List.of(new Task(operation.job(), "run", start, start)) : run,
                        byDay(operation, "hold", operation.end(), operation.leave()))
                .flatMap(List::stream);
    }

    /** A task for each stretch of a day in which the machine is open between two times. */
    private List<Task> byDay(Operation operation, String activity, Fuzzy from, Fuzzy to) {
        List<Task> tasks = new ArrayList<>();
        for (Interval open : times.open(operation.machine(), from.expected(), to.expected())) {
            for (BigDecimal since = open.from(); since.compareTo(open.to()) < 0; ) {
                LocalDateTime start = times.startAt(since);
                BigDecimal midnight = shop.clock()
                        .orElseThrow()
                        .timeOf(start.toLocalDate().plusDays(1).atStartOfDay());
                BigDecimal until = tasks.size() >= MOST_STRETCHES - 1 || midnight.compareTo(since) <= 0
                        ? open.to()
                        : open.to().min(midnight);
                int last = tasks.size() - 1;

                Task task = tasks.size() == MOST_STRETCHES
                        ? tasks.remove(last)
                        : new Task(operation.job(), last < 0 ? activity : activity + ", continued", start, start);
                tasks.add(new Task(
                        task.job, task.activity, task.from, Collections.max(List.of(task.from, times.endAt(until)))));
                since = until;
            }
        }
        return tasks;
    }
}
