package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.ReadOptions.JobsIn;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

/** Reads bare numbers under a size line: the layouts of Taillard, OR-Library and VRF, and those with due dates or setups. */
final class Matrix {
    /** More setups than these do not fit a small heap. */
    static final int MOST_SETUPS = 1_000_000;

    private final SizeLine size;
    private final ReadOptions options;
    private final Findings findings;
    private final Amounts amounts;
    private final List<Row> rows;
    private final int jobs;
    private final int machines;

    /** The size is within the limits. */
    Matrix(Grid grid, SizeLine size, ReadOptions options, Findings findings) {
        this.size = size;
        this.options = options;
        this.findings = findings;
        amounts = new Amounts(grid, options, findings);
        rows = size.rest().stream().filter(Matrix::isData).toList();
        jobs = (int) size.jobs();
        machines = (int) size.machines();
    }

    /** A row with a slip in it is still data, so that the slip is reported. */
    private static boolean isData(Row row) {
        return row.values() > 0
                && (NumberLiteral.isValue(row.first().text())
                        ? row.values() * 2 >= row.filled()
                        : row.values() > 1
                                && row.values() == row.filled() - 1
                                && !Words.isRemark(row.first().text()));
    }

    /** Whether the rows have neither labels nor a header. */
    static boolean isBare(SizeLine size) {
        List<Row> data = size.rest().stream().filter(Matrix::isData).toList();
        Optional<Row> header =
                size.rest().stream().takeWhile(row -> !isData(row)).reduce((upper, lower) -> lower);
        boolean headed = !data.isEmpty()
                && header.filter(row -> row.filled() == data.get(0).filled()
                                && !row.toString().endsWith(":")
                                && !Words.isTimeHeader(row.toString()))
                        .isPresent();
        return !headed
                && data.stream()
                                        .filter(row -> NumberLiteral.isValue(
                                                row.first().text()))
                                        .count()
                                * 2
                        > data.size();
    }

    Reading read(String name) throws InputException {
        rows.forEach(row -> row.filledCells().forEach(cell -> amounts.observeTime(cell, Optional.empty())));
        String unit = amounts.settleUnit();
        boolean hasDueDates =
                size.isSplit() && rows.size() == jobs + 1 && rows.get(0).filled() == jobs;
        boolean hasSetups = rows.size() == jobs + (long) jobs * machines
                && rows.get(rows.size() - 1).filled() == jobs;
        List<Job> read = readJobs(
                hasDueDates ? rows.subList(1, rows.size()) : hasSetups ? rows.subList(0, jobs) : rows,
                hasDueDates || hasSetups);
        if (hasDueDates) {
            findings.note("read row " + rows.get(0).line() + " as the jobs' due dates");
            List<Cell> dates = rows.get(0).filledCells();
            IntStream.range(0, jobs)
                    .forEach(job ->
                            read.set(job, read.get(job).withDue(amounts.date(dates.get(job), Optional.empty()))));
        }
        List<Machine> line = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            line.add(Machine.of("M" + (machine + 1)).withSetups(hasSetups ? readSetups(machine, read) : List.of()));
        }
        int last = rows.get(rows.size() - 1).line();
        findings.leftOut(
                size.rest().stream()
                        .filter(row -> row.line() > last && row.values() > 0)
                        .toList(),
                "a note");
        return new Reading(
                findings.build(size.cell(), () -> Shop.of(name, line, read).withUnit(unit)),
                findings.notes(),
                List.of());
    }

    private List<Job> readJobs(List<Row> body, boolean down) throws InputException {
        List<List<Cell>> times = cellsByJob(body, down ? Optional.of(JobsIn.ROWS) : options.jobsIn());
        List<Job> read = new ArrayList<>();
        for (List<Cell> cells : times) {
            List<Optional<Fuzzy>> own = cells.stream()
                    .map(cell -> amounts.operation(cell, Optional.empty()))
                    .toList();
            if (own.stream().allMatch(Optional::isEmpty)) {
                throw findings.failure(cells.get(0), "this job skips every machine; give it a time or remove it");
            }
            read.add(Job.skipping("J" + (read.size() + 1), own));
        }
        return read;
    }

    private List<List<Cell>> cellsByJob(List<Row> body, Optional<JobsIn> chosen) throws InputException {
        int usual = Grid.typical(body, Row::filled);
        boolean mayBeDown = chosen.orElse(JobsIn.ROWS) == JobsIn.ROWS && body.size() == jobs;
        boolean mayBeAcross = chosen.orElse(JobsIn.COLUMNS) == JobsIn.COLUMNS && body.size() == machines;
        if (mayBeDown && usual == 2 * machines) {
            return pairs(even(body, usual));
        }
        if (mayBeDown
                && usual == machines + 1
                && Table.counts(body.stream().map(row -> row.first().text()).toList())) {
            findings.note("left out the first column, which counts the jobs");
            return even(body, usual).stream()
                    .map(cells -> cells.subList(1, usual))
                    .toList();
        }
        if (mayBeDown && (usual == machines || !mayBeAcross)) {
            if (jobs == machines && jobs > 1 && chosen.isEmpty()) {
                findings.note("the matrix is square; read a row per job (--jobs-in columns reads it the other way)");
            }
            return even(body, machines);
        }
        List<Cell> all =
                body.stream().flatMap(row -> row.filledCells().stream()).toList();
        boolean isWrapped = chosen.isPresent() && all.size() == jobs * machines;
        if (mayBeAcross && isWrapped) {
            return across(all);
        }
        if (mayBeAcross) {
            if (chosen.isEmpty()) {
                findings.note("read a row per machine, as the size line implies");
            }
            return across(even(body, jobs).stream().flatMap(List::stream).toList());
        }
        boolean turned =
                body.size() == (chosen.orElse(JobsIn.ROWS) == JobsIn.ROWS ? machines : jobs) && body.size() > 1;
        if (isWrapped && !turned) {
            return chosen.get() == JobsIn.COLUMNS
                    ? across(all)
                    : IntStream.range(0, jobs)
                            .mapToObj(j -> all.subList(j * machines, (j + 1) * machines))
                            .toList();
        }
        String hint = all.size() == jobs * machines && chosen.isEmpty()
                ? "if lines are wrapped, say how the times run with --jobs-in rows or columns"
                : "mend the size or the rows";
        throw findings.failure(
                size.cell(),
                size.claim() + ", but " + Figures.count(body.size(), "row") + " with "
                        + Figures.count(all.size(), "number") + " follow"
                        + chosen.map(way -> ", with jobs in " + way.name().toLowerCase(Locale.ROOT))
                                .orElse("") + "; " + hint);
    }

    private List<List<Cell>> across(List<Cell> all) {
        return IntStream.range(0, jobs)
                .mapToObj(job -> IntStream.range(0, machines)
                        .mapToObj(m -> all.get(m * jobs + job))
                        .toList())
                .toList();
    }

    private List<List<Cell>> even(List<Row> body, int width) throws InputException {
        for (Row row : body) {
            if (row.filled() != width) {
                findings.error(
                        row.first(),
                        "row " + row.line() + " has " + Figures.count(row.filled(), "number") + ", but " + size.claim()
                                + ", so it needs " + width);
            }
        }
        findings.requireNoErrors();
        return body.stream().map(Row::filledCells).toList();
    }

    /** Each time follows its machine's number, from 0 or from 1. */
    private List<List<Cell>> pairs(List<List<Cell>> body) throws InputException {
        long first = Math.min(1, NumberLiteral.whole(body.get(0).get(0).text()).orElse(0));
        for (List<Cell> cells : body) {
            for (int machine = 0; machine < machines; machine++) {
                Cell number = cells.get(2 * machine);
                if (NumberLiteral.whole(number.text()).orElse(-1) != first + machine) {
                    throw findings.failure(
                            number,
                            "expected the machine number " + (first + machine) + " here, not "
                                    + PlainText.quoted(number.text())
                                    + "; in a flow shop, every job visits the machines in the same order");
                }
            }
        }
        return body.stream()
                .map(cells -> IntStream.range(0, machines)
                        .mapToObj(m -> cells.get(2 * m + 1))
                        .toList())
                .toList();
    }

    private List<Setup> readSetups(int machine, List<Job> read) throws InputException {
        if ((long) jobs * jobs * machines > MOST_SETUPS) {
            throw findings.failure(
                    size.cell(),
                    "a file may have at most " + Figures.count(MOST_SETUPS, "setup")
                            + "; group the jobs into families");
        }
        findings.note("read the rows from " + rows.get(jobs).line()
                + " on as each machine's setups, from a row's job to a column's");
        List<List<Cell>> matrix = even(rows.subList(jobs * (machine + 1), jobs * (machine + 2)), jobs);
        List<Optional<String>> names =
                read.stream().map(job -> Optional.of(job.name())).toList();
        List<Setup> setups = new ArrayList<>();
        for (int from = 0; from < jobs; from++) {
            for (int to = 0; to < jobs; to++) {
                if (from != to) {
                    setups.add(new Setup(
                            names.get(from),
                            names.get(to),
                            amounts.operation(matrix.get(from).get(to), Optional.empty())
                                    .orElse(Fuzzy.ZERO)));
                }
            }
        }
        return setups;
    }
}
