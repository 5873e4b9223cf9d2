package org.flowshop.io.read.shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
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
import org.flowshop.solver.Stage;

/** Reads a table with a row per operation: job, machine and time. */
public final class OperationRows {
    private final Table table;
    private final Columns columns;
    private final Findings findings;
    private final int job;
    private final int machine;
    private final Group time;

    /** The column that counts the machines of a row's stage. */
    private OptionalInt counts = OptionalInt.empty();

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
        columns.open().stream()
                .filter(column -> columns.find(Role.STEP).isEmpty() && namesStages(column))
                .findFirst()
                .ifPresent(column -> columns.guess(
                        column, Role.STEP, "a job's rows that agree in it are taken as alternatives", Role.IGNORE));
        for (int column : columns.open()) {
            if (Term.SETUPS.matches(table.title(column))
                    && !Term.key(table.title(column)).matches(".* (?:start|end)")) {
                columns.guess(column, Role.IGNORE, "setups belong on a sheet of their own");
            } else if (Term.MACHINE_COUNT.matches(table.title(column)) && !table.isText(column)) {
                counts = OptionalInt.of(column);
                columns.leaveOut(column, "as times, since it counts each stage's machines");
            } else if (columns.mayBeNote(column) && describesJobs(column)) {
                columns.assign(column, Role.NOTE);
            } else {
                columns.leaveOut(column, "as not needed");
            }
        }
        Quantities.review(table, columns, time.columns(), options, findings);
    }

    /** Whether a column such as "Operation" says the same for two rows of a job in a row. */
    private boolean namesStages(int column) {
        return Term.any(table.title(column), Term.STEP_HEADER, Term.MACHINE_HEADER)
                && table.eachRow()
                        .skip(1)
                        .anyMatch(row -> table.text(row, job).equals(table.text(row - 1, job))
                                && areAlike(row, row - 1, column));
    }

    private boolean areAlike(int row, int other, int column) {
        return table.cell(row, column).isGiven() && table.text(row, column).equals(table.text(other, column));
    }

    /** Whether a column has one text for each job, and not one for each operation. */
    private boolean describesJobs(int column) {
        Map<String, String> texts = new HashMap<>();
        return table.eachRow().filter(row -> !table.text(row, column).isEmpty()).allMatch(row -> texts.computeIfAbsent(
                        table.text(row, job), key -> table.text(row, column))
                .equals(table.text(row, column)));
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
        amounts.settleUnit();
        Map<String, List<Integer>> rowsByJob = rowsByJob(amounts);
        findings.requireSize(
                table.cell(0, 0),
                rowsByJob.size(),
                Set.copyOf(table.column(machine)).size());
        Map<String, Stage> stageOf = stages(rowsByJob.values());
        Map<String, Stage> byName = new HashMap<>();
        stageOf.values().forEach(stage -> byName.put(stage.name(), stage));
        List<List<Cell>> routes = rowsByJob.values().stream()
                .map(rows -> steps(rows).stream()
                        .map(step -> table.cell(step.get(0), machine))
                        .map(cell -> cell.withText(stageOf.get(cell.text()).name()))
                        .toList())
                .toList();
        List<Stage> route = Route.of(routes, columns.find(Role.STEP).isPresent(), findings).stream()
                .map(byName::get)
                .toList();
        findings.note(
                "read a row per operation: " + Figures.count(rowsByJob.size(), "job") + " on " + Stages.told(route));
        List<Job> jobs = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> entry : rowsByJob.entrySet()) {
            jobs.add(attributes.describe(
                    job(entry.getKey(), entry.getValue(), route, stageOf, amounts), entry.getValue()));
        }
        List<String> skipping = jobs.stream()
                .filter(each -> each.times().contains(Optional.empty()))
                .map(Job::name)
                .toList();
        if (!skipping.isEmpty()) {
            findings.note("these jobs skip the machines for which they have no time: " + Findings.listed(skipping));
        }
        attributes.review(jobs);
        return amounts.shop(name, route, jobs, table.cell(0, 0));
    }

    /** A job's rows by step. Those of one step name the machines that may do it. */
    private List<List<Integer>> steps(List<Integer> rows) {
        OptionalInt step = columns.find(Role.STEP);
        List<List<Integer>> steps = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            boolean isAlternative =
                    i > 0 && step.isPresent() && areAlike(rows.get(i), rows.get(i - 1), step.getAsInt());
            if (!isAlternative) {
                steps.add(new ArrayList<>());
            }
            steps.get(steps.size() - 1).add(rows.get(i));
        }
        return steps;
    }

    /** The stage of each machine, under the machine's name. */
    private Map<String, Stage> stages(Collection<List<Integer>> jobs) {
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        table.eachRow().forEach(row -> firstRows.putIfAbsent(table.text(row, machine), row));
        List<List<String>> choices = new ArrayList<>(jobs.stream()
                .flatMap(rows -> steps(rows).stream())
                .filter(step -> step.size() > 1)
                .map(step -> step.stream().map(row -> table.text(row, machine)).toList())
                .distinct()
                .toList());
        int step = columns.find(Role.STEP).orElse(0);
        columns.find(Role.STEP).ifPresent(column -> choices.addAll(namesakesAtOneStep(column)));
        Map<String, Stage> stages =
                Stages.ofAlternatives(choices, firstRows.keySet(), name -> table.text(firstRows.get(name), step));
        if (!stages.isEmpty()) {
            findings.note(
                    "read several machines at one " + table.label(step) + " as alternatives, of which a job needs one",
                    table.choice(step, Role.IGNORE));
        }
        firstRows.forEach((name, row) -> stages.computeIfAbsent(
                name,
                key -> Stages.counted(
                        Title.withoutCount(name),
                        counts.isPresent()
                                ? table.cell(row, counts.getAsInt())
                                : table.cell(row, machine).withText(Title.machineCount(name)),
                        findings)));
        return stages;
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
        columns.find(Role.STEP).stream().filter(step -> !table.isText(step)).forEach(step -> {
            List<BigDecimal> steps = table.cells(step).map(amounts::number).toList();
            rowsByJob.values().forEach(rows -> rows.sort(Comparator.comparing(steps::get)));
        });
        findings.requireNoErrors();
        return rowsByJob;
    }

    /** Such as "Mill 1" and "Mill 2", if both only ever stand at one step, although no job has a choice between them. */
    private List<List<String>> namesakesAtOneStep(int step) {
        Map<String, Set<String>> steps = new LinkedHashMap<>();
        table.eachRow().forEach(row -> steps.computeIfAbsent(table.text(row, machine), key -> new HashSet<>())
                .add(table.text(row, step)));
        if (steps.values().stream().anyMatch(own -> own.size() > 1 || own.contains(""))) {
            return List.of();
        }
        return steps.keySet().stream().collect(Collectors.groupingBy(steps::get)).values().stream()
                .filter(names -> names.size() > 1 && Stages.commonWords(names).length() > 1)
                .toList();
    }

    private Job job(String name, List<Integer> rows, List<Stage> route, Map<String, Stage> stageOf, Amounts amounts) {
        Map<String, Map<String, Fuzzy>> timesAt = new HashMap<>();
        Map<String, Integer> rowOn = new HashMap<>();
        for (int row : rows) {
            Cell stop = table.cell(row, machine);
            Integer twin = rowOn.put(stop.text(), row);
            if (twin != null) {
                findings.badCell(
                        stop,
                        "the job is on " + stop.quoted() + " in row " + table.rowNumber(twin)
                                + " too; give it one time there");
            }
            amounts.spread(time.cells(table, row), columns.unit(table, row, time.title()))
                    .ifPresent(value -> timesAt.computeIfAbsent(
                                    stageOf.get(stop.text()).name(), key -> new LinkedHashMap<>())
                            .put(stop.text(), value));
        }
        List<Optional<Fuzzy>> times = route.stream()
                .map(stage -> timesAt.getOrDefault(stage.name(), Map.of()).values().stream()
                        .findFirst())
                .toList();
        Job read = Job.skipping(name, amounts.requireAny(times, table.cell(rows.get(0), time.first())));
        for (int k = 0; k < route.size(); k++) {
            Map<String, Fuzzy> own = timesAt.getOrDefault(route.get(k).name(), Map.of());
            read = differsByMachine(route.get(k), own) ? read.withMachineTimes(k, own) : read;
        }
        return columns.find(Role.VOLUME).isEmpty() ? read : withVolumes(read, rows, route, stageOf, amounts);
    }

    private static boolean differsByMachine(Stage stage, Map<String, Fuzzy> times) {
        boolean namesSingles = stage.machines().size() > 1
                && stage.machines().stream().map(Machine::name).anyMatch(times::containsKey);
        return namesSingles
                && (times.size() < stage.machines().size()
                        || Set.copyOf(times.values()).size() > 1);
    }

    private Job withVolumes(
            Job read, List<Integer> rows, List<Stage> route, Map<String, Stage> stageOf, Amounts amounts) {
        int volume = columns.find(Role.VOLUME).orElseThrow();
        Map<String, BigDecimal> given = new HashMap<>();
        rows.stream()
                .filter(row -> table.cell(row, volume).isGiven())
                .forEach(row -> given.put(
                        stageOf.get(table.text(row, machine)).name(), amounts.number(table.cell(row, volume))));
        List<Optional<BigDecimal>> volumes = route.stream()
                .map(stage -> Optional.ofNullable(given.get(stage.name())))
                .toList();
        List<BigDecimal> distinct =
                volumes.stream().flatMap(Optional::stream).distinct().toList();
        if (distinct.size() > 1) {
            return read.withVolumes(
                    volumes.stream().map(each -> each.orElse(BigDecimal.ONE)).toList());
        }
        return distinct.isEmpty() ? read : read.withVolumes(distinct);
    }
}
