package org.flowshop.io.read.research;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.options.Setting.JobsIn;
import org.flowshop.io.read.report.Findings;

/** The times under a size line: a row per job, perhaps numbered or in pairs, or a row per machine. */
final class TimeMatrix {
    private static final Choice[] EITHER_WAY = {Setting.JOBS_IN.to("rows"), Setting.JOBS_IN.to("columns")};

    private final SizedRows rows;
    private final Findings findings;
    private final int jobs;
    private final int machines;
    private final boolean mayBeDown;
    private final boolean mayBeAcross;

    TimeMatrix(SizedRows rows) {
        this.rows = rows;
        findings = rows.findings();
        jobs = rows.jobs();
        machines = rows.machines();
        mayBeDown = rows.direction().orElse(JobsIn.ROWS) == JobsIn.ROWS && rows.count() == jobs;
        mayBeAcross = rows.direction().orElse(JobsIn.COLUMNS) == JobsIn.COLUMNS && rows.count() == machines;
    }

    boolean fits() {
        return isPairs()
                || isNumbered()
                || mayBeDown && rows.width() == machines
                || mayBeAcross && rows.width() == jobs;
    }

    private boolean isPairs() {
        return mayBeDown
                && rows.width() == 2 * machines
                && (machines > 1
                        || rows.rows().stream().map(Row::label).distinct().count() == 1);
    }

    private boolean isNumbered() {
        return mayBeDown
                && rows.width() == machines + 1
                && NumberLiteral.counts(rows.rows().stream().map(Row::label).toList());
    }

    ShopCells read() throws InputException {
        if (isPairs()) {
            findings.note("read a row per job, with a machine's number before each time");
            return new ShopCells(unpaired(rows.cells(2 * machines), findings));
        }
        if (isNumbered()) {
            findings.note("read a row per job, and left out the first column, which counts them");
            return new ShopCells(rows.cells(machines + 1).stream()
                    .map(cells -> cells.subList(1, cells.size()))
                    .toList());
        }
        boolean isDown = mayBeDown && (rows.width() == machines || !mayBeAcross);
        boolean isWrapped = rows.direction().isPresent()
                && rows.rows().stream().mapToLong(Row::filled).sum() == (long) jobs * machines;
        if (!isDown && !mayBeAcross && !isWrapped) {
            throw unknownLayout();
        }
        boolean isAcross = rows.direction().map(JobsIn.COLUMNS::equals).orElse(!isDown);
        List<Cell> all = (isWrapped && !isDown
                        ? rows.rows().stream().map(Row::filledCells)
                        : rows.cells(isAcross ? jobs : machines).stream())
                .flatMap(List::stream)
                .toList();
        sayDirection(isAcross);
        return new ShopCells(
                isAcross ? ShopCells.transposed(ShopCells.chunks(all, jobs)) : ShopCells.chunks(all, machines));
    }

    private void sayDirection(boolean isAcross) {
        String reading = "read a " + (isAcross ? "column" : "row") + " per job";
        boolean isOpen = rows.direction().isEmpty();
        if (isOpen && jobs == machines && jobs > 1) {
            findings.warn(rows.size().cell(), reading + ", but the matrix is square", EITHER_WAY);
        } else if (isOpen && jobs < machines && !rows.size().isWorded()) {
            findings.warn(
                    rows.size().cell(),
                    reading + ", which gives " + Figures.count(jobs, "job") + " on " + machines
                            + " machines, but the size may count the machines first",
                    EITHER_WAY);
        } else {
            findings.noteDirection(isAcross);
        }
    }

    private InputException unknownLayout() {
        long numbers = rows.rows().stream().mapToLong(Row::filled).sum();
        long times = (long) jobs * machines;
        String facts = rows.size().claim() + ", but " + Figures.count(rows.count(), "row") + " with "
                + Figures.count(numbers, "number") + " follow";
        if (numbers == times) {
            return findings.failure(
                    rows.size().cell(), facts + "; if lines are wrapped, the times may run either way", EITHER_WAY);
        }
        return findings.failure(
                rows.size().cell(),
                facts
                        + (numbers < times
                                ? ", too few for its " + times + " times; the file may be cut short"
                                : ", more than its " + times
                                        + " times, in a layout that Flowshop does not know; keep only the times, or label the other rows as due dates, release dates or weights"));
    }

    /** The times of rows in which each follows its machine's number, from 0 or from 1. */
    static List<List<Cell>> unpaired(List<List<Cell>> rows, Findings findings) throws InputException {
        IntFunction<List<List<Cell>>> half = offset -> rows.stream()
                .map(cells -> IntStream.range(0, cells.size() / 2)
                        .mapToObj(k -> cells.get(2 * k + offset))
                        .toList())
                .toList();
        JobShopLayout.requireOneRoute(half.apply(0), findings);
        return half.apply(1);
    }
}
