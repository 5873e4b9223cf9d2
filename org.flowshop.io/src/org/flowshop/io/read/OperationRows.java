package org.flowshop.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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
    private final Dates dates;
    private final int job;
    private final int machine;
    private final Group time;

    OperationRows(Table whole, OperationColumns found, ReadOptions options, Findings findings) throws InputException {
        this.findings = findings;
        dates = options.dates();
        job = found.job();
        machine = found.machine();
        time = found.time();
        Table filled = filledDown(Totals.withoutLabelledRows(whole, false, findings), Math.min(job, machine));
        table = Spellings.unified(Spellings.unified(filledDown(filled, job), job, findings), machine, findings);
        columns = new Columns(table, options, findings);
    }

    /** What the rows are grouped by may stand on the first of them only. */
    private Table filledDown(Table sparse, int column) {
        List<String> texts = new ArrayList<>(sparse.column(column));
        if (!texts.contains("")) {
            return sparse;
        }
        findings.note("an empty cell under " + sparse.label(column) + " continues the one above");
        for (int row = 1; row < texts.size(); row++) {
            if (texts.get(row).isEmpty()) {
                texts.set(row, texts.get(row - 1));
            }
        }
        return sparse.withTexts(column, texts::get);
    }

    Reading read(String name, Amounts amounts) throws InputException {
        columns.assign(job, Role.NAME);
        columns.assign(machine, Role.MACHINE_NAME);
        time.columns().forEach(column -> columns.assign(column, Role.TIME));
        columns.open().stream()
                .filter(column -> Words.isStepHeader(table.title(column)) && !table.isText(column))
                .findFirst()
                .ifPresent(column -> columns.assign(column, Role.STEP));
        for (int column : columns.open()) {
            columns.leaveOut(
                    column,
                    Words.mentionsSetups(table.title(column))
                            ? "although it may hold setups; they belong on a sheet of their own"
                            : "as not needed");
        }
        OptionalInt volume = columns.find(Role.VOLUME);
        for (int row = 0; row < table.rows(); row++) {
            Optional<Unit> own = columns.unit(table, row, time.title());
            cells(row).forEach(cell -> amounts.observeTime(cell, own));
            if (volume.isPresent()) {
                amounts.observeNumber(table.cell(row, volume.getAsInt()));
            }
        }
        Attributes attributes = new Attributes(table, columns, amounts, dates, findings);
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

    /** Each job's rows in the order of its route.  */
    private Map<String, List<Integer>> rowsByJob(Amounts amounts) throws InputException {
        Map<String, List<Integer>> rowsByJob = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell named = table.cell(row, job);
            if (named.isEmpty() || table.cell(row, machine).isEmpty()) {
                findings.badCell(
                        named.isEmpty() ? named : table.cell(row, machine),
                        "the cell is empty; every operation needs a job and a machine");
            }
            rowsByJob.computeIfAbsent(named.text(), key -> new ArrayList<>()).add(row);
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
            times.add(row.flatMap(at -> amounts.spread(cells(at), columns.unit(table, at, time.title()))));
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
