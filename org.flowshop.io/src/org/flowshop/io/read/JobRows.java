package org.flowshop.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.FuzzyColumns.Group;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;

/** Reads a table with a row per job and a column per machine. */
final class JobRows {
    private final ReadOptions options;
    private final Findings findings;
    private final Columns columns;

    private Table table;

    JobRows(Table whole, ReadOptions options, Findings findings) throws InputException {
        this.options = options;
        this.findings = findings;
        table = Totals.withoutLabelledRows(whole, true, findings);
        findings.requireSize(table.cell(0, 0), Math.max(1, table.rows() - 1), 1);
        if (table.columns() > 5 * Limits.MACHINES) {
            findings.requireSize(table.cell(0, 0), table.rows(), table.columns());
        }
        columns = new Columns(table, options, findings);
    }

    Reading read(String name, Amounts amounts) throws InputException {
        OptionalInt names = new NameColumn(table, columns, options, findings).find();
        names.ifPresent(column -> columns.assign(column, Role.NAME));
        MachineColumns found = new MachineColumns(table, columns, findings);
        List<Group> groups = found.find();
        List<Integer> times = groups.stream()
                .flatMap(group -> group.columns().stream())
                .distinct()
                .toList();
        table = UnlabelledRows.without(table, times, names, findings);
        findings.requireSize(table.cell(0, 0), table.rows(), groups.size());
        List<Integer> volumeCells = columns.all(Role.VOLUME);
        for (int row = 0; row < table.rows(); row++) {
            for (Group group : groups) {
                for (int column : group.columns()) {
                    amounts.observeTime(table.cell(row, column), columns.unit(table, row, group.title()));
                }
            }
            for (int column : volumeCells) {
                amounts.observeNumber(table.cell(row, column));
            }
        }
        Attributes attributes = new Attributes(table, columns, amounts, options.dates(), findings);
        String unit = amounts.settleUnit();
        List<Machine> machines = machines(groups);
        List<OptionalInt> volumes = volumeColumns(machines, found.volumes());
        List<String> jobNames = NameColumn.names(table, names, groups.size() > 1, findings);
        List<Job> jobs = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Job job = Job.skipping(jobNames.get(row), times(row, groups, amounts));
            jobs.add(attributes.describe(
                    volumes.isEmpty() ? job : job.withVolumes(volumes(row, volumes, amounts)), List.of(row)));
        }
        noteEmptyCells(times);
        List<Reading.Use> uses = columns.report();
        return new Reading(
                findings.build(
                        table.cell(0, 0), () -> Shop.of(name, machines, jobs).withUnit(unit)),
                findings.notes(),
                uses);
    }

    private List<Machine> machines(List<Group> groups) {
        Map<String, Machine> machines = new LinkedHashMap<>();
        for (Group group : groups) {
            String name = group.title().name().isEmpty()
                    ? "M" + (machines.size() + 1)
                    : group.title().name();
            if (machines.put(name, Machine.of(name)) != null) {
                findings.badCell(
                        table.header().get(group.columns().get(0)),
                        "two machines are named " + PlainText.quoted(name) + "; rename one");
            }
        }
        boolean spread = groups.stream().anyMatch(group -> group.columns().size() > 1);
        findings.note("read " + Figures.count(table.rows(), "job") + " on " + Figures.count(groups.size(), "machine")
                + ": " + Findings.listed(List.copyOf(machines.keySet()))
                + (spread ? ", with fuzzy times from several " + table.noun() + "s" : ""));
        return List.copyOf(machines.values());
    }

    /** The one column of volumes, or one for each machine, or none. */
    private List<OptionalInt> volumeColumns(List<Machine> machines, Map<String, Integer> volumeColumns)
            throws InputException {
        OptionalInt shared = columns.all(Role.VOLUME).stream()
                .filter(column -> !volumeColumns.containsValue(column))
                .mapToInt(Integer::intValue)
                .findFirst();
        if (volumeColumns.isEmpty()) {
            return shared.isPresent() ? List.of(shared) : List.of();
        }
        List<String> keys =
                machines.stream().map(machine -> Words.key(machine.name())).toList();
        for (Map.Entry<String, Integer> entry : volumeColumns.entrySet()) {
            if (!keys.contains(entry.getKey())) {
                throw findings.failure(
                        table.header().get(entry.getValue()),
                        PlainText.quoted(table.title(entry.getValue()))
                                + " is the volume of no machine; rename it, or pass --ignore-column or --machine-column");
            }
        }
        return keys.stream()
                .map(key -> volumeColumns.containsKey(key) ? OptionalInt.of(volumeColumns.get(key)) : shared)
                .toList();
    }

    private List<BigDecimal> volumes(int row, List<OptionalInt> sources, Amounts amounts) {
        return sources.stream()
                .map(column -> column.stream()
                        .mapToObj(i -> table.cell(row, i))
                        .filter(Attributes::isGiven)
                        .map(amounts::number)
                        .findFirst()
                        .orElse(BigDecimal.ONE))
                .toList();
    }

    private List<Optional<Fuzzy>> times(int row, List<Group> groups, Amounts amounts) {
        List<Optional<Fuzzy>> times = groups.stream()
                .map(group -> amounts.spread(
                        group.columns().stream()
                                .map(column -> table.cell(row, column))
                                .toList(),
                        columns.unit(table, row, group.title())))
                .toList();
        if (times.stream().allMatch(Optional::isEmpty)) {
            findings.badCell(
                    table.cell(row, groups.get(0).columns().get(0)),
                    "this job has no time on any machine; give it one or remove it");
            return Collections.nCopies(times.size(), Optional.of(Fuzzy.ZERO));
        }
        return times;
    }

    private void noteEmptyCells(List<Integer> times) {
        List<Cell> empty = IntStream.range(0, table.rows())
                .boxed()
                .flatMap(row -> times.stream().map(column -> table.cell(row, column)))
                .filter(Cell::isEmpty)
                .toList();
        if (!empty.isEmpty()) {
            findings.note("read " + Figures.count(empty.size(), "empty cell") + " as skipping the machine, "
                    + (empty.size() > 1 ? "the first " : "") + "in " + Findings.place(empty.get(0)));
        }
    }
}
