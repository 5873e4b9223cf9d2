package org.flowshop.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.FuzzyColumns.Group;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;

/** Reads a table with a row per operation: job, machine and time. */
final class OperationRows {
    private final Table table;
    private final Columns columns;
    private final Findings findings;
    private final int job;
    private final int machine;
    private final Group time;

    private OperationRows(Table table, Columns columns, Findings findings, int job, int machine, Group time) {
        this.table = table;
        this.columns = columns;
        this.findings = findings;
        this.job = job;
        this.machine = machine;
        this.time = time;
    }

    /** The reader, if the header or the repeating names show this layout. */
    static Optional<OperationRows> of(Table whole, ReadOptions options, Findings findings) throws InputException {
        boolean titled = whole.header().stream()
                .anyMatch(cell -> Words.isMachineHeader(cell.text()) || Words.isStepHeader(cell.text()));
        if (options.jobsIn().isPresent()
                || !options.machineColumns().isEmpty()
                || whole.columns() < 3
                || whole.columns() > 100
                || !titled && !repeats(whole)) {
            return Optional.empty();
        }
        // Whether this is the layout is still open, so what is found on the way is kept apart.
        Findings trial = new Findings("", "");
        List<Integer> open;
        try {
            open = new Columns(whole, options, trial).open();
        } catch (InputException otherLayout) {
            return Optional.empty();
        }
        Optional<Integer> machine = first(whole, open, title -> title.length() > 1 && Words.isMachineHeader(title))
                .or(() -> first(whole, open, Words::isStepHeader));
        Optional<Integer> job = first(
                        whole,
                        open,
                        title -> Words.isJobHeader(title) && Words.key(title).matches("(job|order).*"))
                .or(() -> first(whole, open, Words::isJobHeader));
        Optional<Group> time = FuzzyColumns.of(whole, open).stream()
                .filter(group -> group.columns().size() > 1
                        || Words.isTimeHeader(group.title().name()))
                .findFirst();
        // With one row for each job, numbers under "Process" are a machine's times and not its name.
        if (machine.isEmpty()
                || job.isEmpty()
                || time.isEmpty()
                || !whole.isText(machine.get())
                        && Set.copyOf(whole.column(job.get())).size() == whole.rows()
                        && !Words.isMachineHeader(whole.title(machine.get()))) {
            if (open.size() != 3 || open.get(2) != 2 || !repeats(whole)) {
                return Optional.empty();
            }
            boolean machineFirst = machine.equals(Optional.of(0))
                    || Words.isMachineLabel(whole.cell(0, 0).text());
            job = Optional.of(machineFirst ? 1 : 0);
            machine = Optional.of(machineFirst ? 0 : 1);
            time = Optional.of(new Group(Title.of(whole.title(2)), List.of(2)));
        }
        Table table = Spellings.unified(
                Spellings.unified(Totals.withoutLabelledRows(whole, findings), job.get(), findings),
                machine.get(),
                findings);
        return Optional.of(new OperationRows(
                table, new Columns(table, options, findings), findings, job.get(), machine.get(), time.get()));
    }

    private static Optional<Integer> first(Table table, List<Integer> columns, Predicate<String> isTitle) {
        return columns.stream()
                .filter(column -> isTitle.test(table.title(column)))
                .findFirst();
    }

    /** Whether the first two columns pair off repeating names, or all of two ranges of numbers. */
    private static boolean repeats(Table table) {
        Set<String> firsts = new LinkedHashSet<>(table.column(0));
        Set<String> seconds = new LinkedHashSet<>(table.column(1));
        if (firsts.size() == table.rows() || seconds.size() == table.rows()) {
            return false;
        }
        long pairs = IntStream.range(0, table.rows())
                .mapToObj(row ->
                        List.of(table.cell(row, 0).text(), table.cell(row, 1).text()))
                .distinct()
                .count();
        boolean full = (long) firsts.size() * seconds.size() == pairs && Table.counts(List.copyOf(seconds));
        return pairs == table.rows()
                && (table.isText(0) && table.isText(1)
                        || full && (table.isText(0) || table.rows() > 4 && Table.counts(List.copyOf(firsts))));
    }

    Reading read(String name, Amounts amounts) throws InputException {
        columns.assign(job, Role.NAME);
        columns.assign(machine, Role.MACHINE_NAME);
        time.columns().forEach(column -> columns.assign(column, Role.TIME));
        columns.open().stream()
                .filter(column -> Words.isStepHeader(table.title(column)) && !table.isText(column))
                .findFirst()
                .ifPresent(column -> columns.assign(column, Role.STEP));
        columns.open().forEach(column -> columns.leaveOut(column, "as not needed"));
        OptionalInt volume = columns.find(Role.VOLUME);
        for (int row = 0; row < table.rows(); row++) {
            cells(row).forEach(cell -> amounts.observeTime(cell, time.title().unit()));
            if (volume.isPresent()) {
                amounts.observeNumber(table.cell(row, volume.getAsInt()));
            }
        }
        Attributes attributes = new Attributes(table, columns, amounts, findings);
        String unit = amounts.settleUnit();
        Map<String, List<Integer>> rowsByJob = rowsByJob(amounts);
        findings.requireSize(
                table.cell(0, 0),
                rowsByJob.size(),
                Set.copyOf(table.column(machine)).size());
        List<String> route = Route.of(
                rowsByJob.values().stream()
                        .map(rows -> rows.stream()
                                .map(row -> table.cell(row, machine))
                                .toList())
                        .toList(),
                columns.find(Role.STEP).isPresent(),
                findings);
        findings.note("read a row per operation: " + Figures.count(rowsByJob.size(), "job") + " on "
                + Figures.count(route.size(), "machine") + ": " + Findings.listed(route));
        List<Job> jobs = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> entry : rowsByJob.entrySet()) {
            jobs.add(attributes.describe(job(entry.getKey(), entry.getValue(), route, amounts), entry.getValue()));
        }
        List<String> skipping = jobs.stream()
                .filter(each -> each.times().contains(Optional.empty()))
                .map(Job::name)
                .toList();
        if (!skipping.isEmpty()) {
            findings.note("these jobs skip the machines for which they have no time: " + Findings.listed(skipping));
        }
        List<Reading.Use> uses = columns.report();
        return new Reading(
                findings.build(table.cell(0, 0), () -> Shop.of(
                                name, route.stream().map(Machine::of).toList(), jobs)
                        .withUnit(unit)),
                findings.notes(),
                uses);
    }

    private List<Cell> cells(int row) {
        return time.columns().stream().map(column -> table.cell(row, column)).toList();
    }

    /** Each job's rows in the order of its route. A job's name may stand on its first row only. */
    private Map<String, List<Integer>> rowsByJob(Amounts amounts) throws InputException {
        Map<String, List<Integer>> rowsByJob = new LinkedHashMap<>();
        String current = "";
        for (int row = 0; row < table.rows(); row++) {
            Cell named = table.cell(row, job);
            current = named.isEmpty() ? current : named.text();
            if (current.isEmpty() || table.cell(row, machine).isEmpty()) {
                findings.badCell(
                        current.isEmpty() ? named : table.cell(row, machine),
                        "the cell is empty; every operation needs a job and a machine");
            } else if (named.isEmpty()) {
                findings.note("an empty cell for the job continues the job above");
            }
            rowsByJob.computeIfAbsent(current, key -> new ArrayList<>()).add(row);
        }
        columns.find(Role.STEP).ifPresent(step -> {
            List<BigDecimal> steps = IntStream.range(0, table.rows())
                    .mapToObj(row -> amounts.number(table.cell(row, step)))
                    .toList();
            rowsByJob.values().forEach(rows -> rows.sort(Comparator.comparing(steps::get)));
        });
        findings.requireNoErrors();
        return rowsByJob;
    }

    private Job job(String name, List<Integer> rows, List<String> route, Amounts amounts) throws InputException {
        Map<String, Integer> rowOn = new HashMap<>();
        rows.forEach(row -> rowOn.put(table.cell(row, machine).text(), row));
        OptionalInt volume = columns.find(Role.VOLUME);
        List<Optional<Fuzzy>> times = new ArrayList<>();
        List<Optional<BigDecimal>> volumes = new ArrayList<>();
        for (String stop : route) {
            Optional<Integer> row = Optional.ofNullable(rowOn.get(stop));
            times.add(row.flatMap(at -> amounts.spread(cells(at), time.title().unit())));
            volumes.add(row.filter(at -> volume.isPresent())
                    .map(at -> table.cell(at, volume.getAsInt()))
                    .filter(Attributes::isGiven)
                    .map(amounts::number));
        }
        if (times.stream().allMatch(Optional::isEmpty)) {
            throw findings.failure(
                    cells(rows.get(0)).get(0),
                    "job " + PlainText.quoted(name) + " has no time on any machine; give it one or remove it");
        }
        List<BigDecimal> distinct =
                volumes.stream().flatMap(Optional::stream).distinct().toList();
        Job read = Job.skipping(name, times);
        return distinct.isEmpty()
                ? read
                : read.withVolumes(
                        distinct.size() == 1
                                ? distinct
                                : volumes.stream()
                                        .map(each -> each.orElse(BigDecimal.ONE))
                                        .toList());
    }
}
