package org.flowshop.io.read.shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.roles.Columns;
import org.flowshop.io.read.roles.FuzzyColumns.Group;
import org.flowshop.io.read.roles.JobNames;
import org.flowshop.io.read.roles.MachineColumns;
import org.flowshop.io.read.roles.NameColumn;
import org.flowshop.io.read.roles.Quantities;
import org.flowshop.io.read.roles.RowLabels;
import org.flowshop.io.read.roles.RowShapes;
import org.flowshop.io.read.table.RowFilter;
import org.flowshop.io.read.table.Table;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;

/** Reads a table with a row per job and a column per machine. */
public final class JobRows {
    /** No machine has more columns: four points and a volume. */
    private static final int COLUMNS_PER_MACHINE = 5;

    private final Findings findings;
    private final Columns columns;
    private final OptionalInt names;
    private final List<Group> groups;
    private final List<Integer> times;
    private final Table table;

    /** The cell that counts the machines of a column's stage. */
    private final IntFunction<Cell> counts;

    public JobRows(Table whole, ReadOptions options, Findings findings) throws InputException {

        this.findings = findings;
        RowFilter filter = new RowFilter(options, findings);
        RowLabels labels = new RowLabels(whole, filter);
        Table labelled = labels.without(true);
        OptionalInt countRow = labels.machineCounts();
        counts = column ->
                countRow.isPresent() && whole.cell(countRow.getAsInt(), column).isGiven()
                        ? whole.cell(countRow.getAsInt(), column)
                        : whole.header().get(column).withText(Title.machineCount(whole.title(column)));
        findings.requireSize(labelled.cell(0, 0), Math.max(1, labelled.rows() - 1), 1);
        if (labelled.columns() > COLUMNS_PER_MACHINE * Limits.MACHINES) {
            findings.requireSize(labelled.cell(0, 0), labelled.rows(), labelled.columns());
        }
        columns = new Columns(labelled, options, findings);
        OptionalInt found = new NameColumn(labelled, columns, options, findings).find();
        names = found;
        Table named = found.isEmpty()
                ? labelled
                : JobNames.withItems(labelled, columns, found.getAsInt(), row -> "", findings);
        groups = new MachineColumns(named, columns, findings).find();
        times = groups.stream()
                .flatMap(group -> group.columns().stream())
                .distinct()
                .toList();
        table = RowShapes.without(named, times, columns, filter);
        findings.view().showJobs(table.eachRow().map(table::rowNumber), table.isTurned());
        findings.requireSize(table.cell(0, 0), table.rows(), groups.size());
        Quantities.review(table, columns, times, options, findings);
    }

    public Shop read(String name, Amounts amounts) throws InputException {
        for (int row = 0; row < table.rows(); row++) {
            for (Group group : groups) {
                amounts.observeTimes(group.cells(table, row), columns.unit(table, row, group.title()));
            }
        }
        Attributes attributes = new Attributes(table, columns, amounts, findings);
        amounts.settleUnit();
        List<Stage> stages = stages();
        List<OptionalInt> volumes = volumeColumns(stages);
        // Beside one machine, names that repeat rather show a row per operation.
        boolean mayRepeat = columns.all(Role.NAME).stream()
                .anyMatch(column -> groups.size() > 1 && Term.PRODUCT_HEADER.matches(table.title(column)));
        List<String> jobNames = JobNames.of(table, names, mayRepeat, findings);
        List<Job> jobs = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Job job = attributes.describe(Job.skipping(jobNames.get(row), times(row, amounts)), List.of(row));
            jobs.add(volumes.isEmpty() ? job : job.withVolumes(volumes(row, volumes, amounts)));
        }
        noteEmptyCells();
        attributes.review(jobs);
        return amounts.shop(name, stages, jobs, table.cell(0, 0));
    }

    private List<Stage> stages() {
        Map<String, Stage> stages = new LinkedHashMap<>();
        for (Group group : groups) {
            String name = group.title().name().isEmpty()
                    ? "M" + (stages.size() + 1)
                    : group.title().name();
            Cell count = group.columns().stream()
                    .map(counts::apply)
                    .filter(Cell::isGiven)
                    .findFirst()
                    .orElse(Cell.START);
            if (stages.put(name, Stages.counted(name, count, findings)) != null) {
                findings.badCell(
                        table.header().get(group.first()),
                        "two machines are named " + PlainText.quoted(name)
                                + ", so one needs another name; for like machines side by side, write one column such as Mill (x2)",
                        table.choice(group.first(), Role.IGNORE));
            }
        }
        String spread = groups.stream().anyMatch(Group::isSpread)
                ? ", with fuzzy times from several " + table.noun() + "s"
                : "";
        findings.note("read " + Figures.count(table.rows(), "job") + " on " + Stages.told(List.copyOf(stages.values()))
                + spread);
        findings.noteDirection(table.isTurned());
        return List.copyOf(stages.values());
    }

    /** The column of each machine's volumes; none if no column names a machine. */
    private List<OptionalInt> volumeColumns(List<Stage> stages) throws InputException {
        List<String> keys = stages.stream().map(stage -> Term.key(stage.name())).toList();
        Map<String, OptionalInt> own = new HashMap<>();
        for (int column : columns.all(Role.VOLUME)) {
            String machine = MachineColumns.volumeOf(table.name(column))
                    .filter(any -> Role.ofHeader(table.title(column)).isEmpty())
                    .orElse("");
            if (!machine.isEmpty() && !keys.contains(machine) && !columns.isChosen(column)) {
                throw columns.failure(column, "is the volume of no machine", Role.VOLUME, Role.MACHINE, Role.IGNORE);
            }
            own.put(keys.contains(machine) ? machine : "", OptionalInt.of(column));
        }
        OptionalInt shared = own.getOrDefault("", OptionalInt.empty());
        return Set.of("").containsAll(own.keySet())
                ? shared.stream().mapToObj(OptionalInt::of).toList()
                : keys.stream().map(key -> own.getOrDefault(key, shared)).toList();
    }

    private List<BigDecimal> volumes(int row, List<OptionalInt> sources, Amounts amounts) {
        return sources.stream()
                .map(column -> column.isPresent() ? table.cell(row, column.getAsInt()) : Cell.START)
                .map(cell -> cell.isGiven() ? amounts.number(cell) : BigDecimal.ONE)
                .toList();
    }

    private List<Optional<Fuzzy>> times(int row, Amounts amounts) {
        List<Optional<Fuzzy>> read = groups.stream()
                .map(group -> amounts.spread(group.cells(table, row), columns.unit(table, row, group.title())))
                .toList();
        return amounts.requireAny(read, table.cell(row, times.get(0)));
    }

    private void noteEmptyCells() {
        List<Cell> empty = table.eachRow()
                .boxed()
                .flatMap(row -> times.stream().map(column -> table.cell(row, column)))
                .filter(Cell::isEmpty)
                .toList();
        if (!empty.isEmpty()) {
            findings.note("read " + Figures.count(empty.size(), "empty cell") + " as skipping the machine, "
                    + (empty.size() > 1 ? "the first " : "") + "in "
                    + empty.get(0).place());
        }
    }
}
