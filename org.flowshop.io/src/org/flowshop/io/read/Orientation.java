package org.flowshop.io.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.ReadOptions.JobsIn;
import org.flowshop.solver.Limits;

/** Tells from a table's labels whether its jobs run down or across. */
final class Orientation {
    private Orientation() {}

    /** The table, turned if need be so that each row is a job. */
    static Table jobsDown(Table table, ReadOptions options, Findings findings) throws InputException {
        Table labelled = fromMachineNames(table);
        Optional<JobsIn> known = options.jobsIn().isPresent() ? options.jobsIn() : byLabels(labelled, findings);
        boolean bare = !table.hasHeader()
                && !table.isText(0)
                && !(table.rows() > 2 && Table.counts(table.column(0)))
                && options.names().isEmpty();
        if (known.isEmpty() && bare && table.columns() > table.rows()) {
            throw findings.failure(
                    table.cell(0, 0),
                    Figures.count(table.rows(), "row") + " of " + table.columns()
                            + " times without names could be jobs or machines; settle it with --jobs-in rows or --jobs-in columns");
        }
        if (known.orElse(JobsIn.ROWS) == JobsIn.ROWS) {
            if (known.isEmpty()) {
                findings.note("read a row per job (--jobs-in columns reads it the other way)");
            }
            return table;
        }
        if (options.jobsIn().isEmpty()) {
            findings.note("read a column per job, as the labels imply (--jobs-in rows reads it the other way)");
        }
        return turned(withUnitsInLabels(labelled), findings);
    }

    /** Where machines run down, their numbers may stand before their names. */
    private static Table fromMachineNames(Table table) {
        boolean isNumbered = table.columns() > 2
                && Words.isMachineHeader(table.title(1))
                && table.isText(1)
                && !table.isText(0)
                && (Words.isStepHeader(table.title(0))
                        || Words.key(table.title(0)).matches("|no|nr"))
                && Set.copyOf(table.column(1)).size() == table.rows();
        return isNumbered
                ? table.withColumns(IntStream.range(1, table.columns()).toArray())
                : table;
    }

    private static Table withUnitsInLabels(Table table) {
        if (table.columns() < 3 || !Columns.holdsUnits(table, 1)) {
            return table;
        }
        return table.withTexts(
                        0,
                        row -> table.cell(row, 0).text()
                                + Unit.named(table.cell(row, 1).text())
                                        .map(unit -> " (" + unit.id() + ")")
                                        .orElse(""))
                .withColumns(IntStream.range(0, table.columns())
                        .filter(column -> column != 1)
                        .toArray());
    }

    private static Table turned(Table table, Findings findings) throws InputException {
        boolean titled = table.hasHeader()
                && (table.title(0).isEmpty()
                        || corner(table.title(0)).isPresent()
                        || Words.isJobHeader(table.title(0)));
        boolean hasLabels = table.isText(0) || titled;
        if (hasLabels && table.columns() == 1) {
            throw findings.failure(table.cell(0, 0), "the table has no column of times");
        }
        return table.turned(hasLabels);
    }

    /** What the top left cell says: "Machine", or "Machine / Job" with the rows first. */
    static Optional<JobsIn> corner(String text) {
        String[] sides = text.split("[/\\\\]", -1);
        String rows = sides[0];
        if (Words.isMachineHeader(rows) && rows.length() > 1
                || Words.isStepHeader(rows) && Words.key(rows).matches("operation|process")) {
            return Optional.of(JobsIn.COLUMNS);
        }
        return sides.length == 2 && Words.isJobHeader(rows) ? Optional.of(JobsIn.ROWS) : Optional.empty();
    }

    private static Optional<JobsIn> byLabels(Table table, Findings findings) throws InputException {
        List<String> left = table.column(0).stream()
                .limit(Limits.MACHINES)
                .filter(Words::hasLetter)
                .toList();
        List<String> top = table.header().stream()
                .skip(1)
                .limit(Limits.MACHINES)
                .map(Cell::text)
                .filter(Words::hasLetter)
                .toList();
        // Labels are the surest sign; a corner that says "Job" may head the row of jobs as well as the column.
        int down = (areJobs(left) ? 2 : 0)
                + (areMachines(top) ? 2 : 0)
                + (hasAttribute(top) || top.stream().anyMatch(label -> label.length() > 1 && Words.isJobHeader(label))
                        ? 3
                        : 0);
        int across = (areJobs(top) ? 2 : 0) + (areMachines(left) ? 2 : 0) + (hasAttribute(left) ? 2 : 0);
        Optional<JobsIn> corner = corner(table.title(0));
        down += corner.equals(Optional.of(JobsIn.ROWS)) || corner.isEmpty() && Words.isJobHeader(table.title(0))
                ? 1
                : 0;
        // Over a column of numbers, "Process" is a station's name.
        across += corner.equals(Optional.of(JobsIn.COLUMNS)) && (!left.isEmpty() || !Words.isStepHeader(table.title(0)))
                ? 1
                : 0;
        if (Math.abs(down - across) <= 1 && areStations(left) != areStations(top)) {
            if (down > across && areStations(left)) {
                throw findings.failure(
                        table.cell(0, 0),
                        "the rows are named like machines, but stand under " + PlainText.quoted(table.title(0))
                                + "; settle which way jobs run with --jobs-in rows or --jobs-in columns");
            }
            return Optional.of(areStations(left) ? JobsIn.COLUMNS : JobsIn.ROWS);
        }
        return down == across ? Optional.empty() : Optional.of(down > across ? JobsIn.ROWS : JobsIn.COLUMNS);
    }

    private static boolean areStations(List<String> labels) {
        return labels.size() > 1 && labels.stream().filter(Words::isStation).count() * 2 > labels.size();
    }

    private static boolean areJobs(List<String> labels) {
        return labels.stream().filter(Words::isJobLabel).count() * 2 > labels.size();
    }

    /** M6 and M8 may be bolts to make, so machines must start at their first. */
    private static boolean areMachines(List<String> labels) {
        return labels.stream().filter(Words::isMachineLabel).count() * 2 > labels.size()
                && labels.stream().filter(Words::isMachineLabel).anyMatch(label -> Words.key(label)
                        .matches("\\D*0*[01]|.* a"));
    }

    private static boolean hasAttribute(List<String> labels) {
        return labels.stream()
                .map(label -> AttributeWords.role(label))
                .flatMap(Optional::stream)
                .anyMatch(role -> role != Role.FAMILY);
    }
}
