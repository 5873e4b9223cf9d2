package org.flowshop.io.read.shop;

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
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.roles.Columns;
import org.flowshop.io.read.roles.FuzzyColumns.Group;
import org.flowshop.io.read.roles.JobNames;
import org.flowshop.io.read.roles.OperationColumns;
import org.flowshop.io.read.roles.Quantities;
import org.flowshop.io.read.roles.RowLabels;
import org.flowshop.io.read.table.RowFilter;
import org.flowshop.io.read.table.Spellings;
import org.flowshop.io.read.table.Table;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;

/** Reads a table with a row per operation: job, machine and time. */
public final class OperationRows {
    private final Table table;
    private final Columns columns;
    private final Findings findings;
    private final int job;
    private final int machine;
    private final Group time;

    public OperationRows(Table whole, OperationColumns found, ReadOptions options, Findings findings)
            throws InputException {
        this.findings = findings;
        job = found.job();
        machine = found.machine();
        time = found.time();
        Table filled = filledDown(
                filledDown(
                        new RowLabels(whole, new RowFilter(options, findings)).without(false), Math.min(job, machine)),
                job);
        Table spelled = Spellings.unified(Spellings.unified(filled, job, findings), machine, findings);
        columns = new Columns(spelled, options, findings);
        columns.assign(job, Role.NAME);
        columns.assign(machine, Role.MACHINE_NAME);
        time.columns().forEach(column -> columns.assign(column, Role.TIME));
        columns.open().stream()
                .filter(column -> Term.STEP_HEADER.matches(spelled.title(column))
                        && !spelled.isText(column)
                        && columns.find(Role.STEP).isEmpty())
                .findFirst()
                .ifPresent(column -> columns.assign(column, Role.STEP));
        table = JobNames.withItems(spelled, columns, job, row -> spelled.text(row, machine), findings);
        for (int column : columns.open()) {
            if (Term.SETUPS.matches(table.title(column))
                    && !Term.key(table.title(column)).matches(".* (?:start|end)")) {
                columns.guess(column, Role.IGNORE, "setups belong on a sheet of their own");
            } else {
                columns.leaveOut(column, "as not needed");
            }
        }
        Quantities.review(table, columns, time.columns(), options, findings);
    }

    /** What the rows are grouped by may stand on the first of them only. */
    private Table filledDown(Table sparse, int column) {
        List<String> texts = new ArrayList<>(sparse.column(column));
        if (!texts.contains("")) {
            return sparse;
        }
        findings.note("an empty cell under " + sparse.label(column) + " continues the one above");
        for (int row = 1; row < texts.size(); row++) {
            texts.set(row, texts.get(texts.get(row).isEmpty() ? row - 1 : row));
        }
        return sparse.withTexts(column, texts::get);
    }

    public Shop read(String name, Amounts amounts) throws InputException {
        table.eachRow()
                .forEach(row -> amounts.observeTimes(time.cells(table, row), columns.unit(table, row, time.title())));
        Attributes attributes = new Attributes(table, columns, amounts, findings);
        String unit = amounts.settleUnit();
        Map<String, List<Integer>> rowsByJob = rowsByJob(amounts);
        findings.requireSize(
                table.cell(0, 0),
                rowsByJob.size(),
                Set.copyOf(table.column(machine)).size());
        List<List<Cell>> routes = rowsByJob.values().stream()
                .map(rows -> rows.stream().map(row -> table.cell(row, machine)).toList())
                .toList();
        List<String> route = Route.of(routes, columns.find(Role.STEP).isPresent(), findings);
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
        attributes.review(jobs);
        return findings.build(table.cell(0, 0), () -> Shop.of(
                        name, route.stream().map(Machine::of).toList(), jobs)
                .withUnit(unit));
    }

    /** Each job's rows in the order of its route. */
    private Map<String, List<Integer>> rowsByJob(Amounts amounts) throws InputException {
        Map<String, List<Integer>> rowsByJob = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell lacking = table.cell(row, table.text(row, job).isEmpty() ? job : machine);
            if (lacking.isEmpty()) {
                findings.badCell(lacking, "the cell is empty; every operation needs a job and a machine");
            }
            rowsByJob
                    .computeIfAbsent(table.text(row, job), key -> new ArrayList<>())
                    .add(row);
        }
        columns.find(Role.STEP).ifPresent(step -> {
            List<BigDecimal> steps = table.cells(step).map(amounts::number).toList();
            rowsByJob.values().forEach(rows -> rows.sort(Comparator.comparing(steps::get)));
        });
        findings.requireNoErrors();
        return rowsByJob;
    }

    private Job job(String name, List<Integer> rows, List<String> route, Amounts amounts) {
        Map<String, Integer> rowOn = new HashMap<>();
        rows.forEach(row -> rowOn.put(table.text(row, machine), row));
        OptionalInt volume = columns.find(Role.VOLUME);
        List<Optional<Fuzzy>> times = new ArrayList<>();
        List<Optional<BigDecimal>> volumes = new ArrayList<>();
        for (String stop : route) {
            Optional<Integer> row = Optional.ofNullable(rowOn.get(stop));
            times.add(row.flatMap(at -> amounts.spread(time.cells(table, at), columns.unit(table, at, time.title()))));
            volumes.add(row.filter(at -> volume.isPresent())
                    .map(at -> table.cell(at, volume.getAsInt()))
                    .filter(Cell::isGiven)
                    .map(amounts::number));
        }
        Job read = Job.skipping(name, amounts.requireAny(times, table.cell(rows.get(0), time.first())));
        List<BigDecimal> distinct =
                volumes.stream().flatMap(Optional::stream).distinct().toList();
        if (distinct.size() > 1) {
            return read.withVolumes(
                    volumes.stream().map(each -> each.orElse(BigDecimal.ONE)).toList());
        }
        return distinct.isEmpty() ? read : read.withVolumes(distinct);
    }
}
