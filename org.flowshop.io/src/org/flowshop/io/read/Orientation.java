package org.flowshop.io.read;

import java.util.List;
import java.util.Optional;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ReadOptions.JobsIn;
import org.flowshop.solver.Limits;

/** Tells from a table's labels whether its jobs run down or across. */
final class Orientation {
    private Orientation() {}

    /** The table, turned if need be so that each row is a job. */
    static Table jobsDown(Table table, ReadOptions options, Findings findings) throws InputException {
        Optional<JobsIn> known = options.jobsIn().or(() -> byLabels(table));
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

    private static Optional<JobsIn> byLabels(Table table) {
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
        int down = (areJobs(left) ? 2 : 0) + (areMachines(top) ? 2 : 0) + (hasAttribute(top) ? 3 : 0);
        int across = (areJobs(top) ? 2 : 0) + (areMachines(left) ? 2 : 0) + (hasAttribute(left) ? 2 : 0);
        Optional<JobsIn> corner = corner(table.title(0));
        down += corner.equals(Optional.of(JobsIn.ROWS)) || corner.isEmpty() && Words.isJobHeader(table.title(0))
                ? 1
                : 0;
        // Over a column of numbers, "Process" is a station's name.
        across += corner.equals(Optional.of(JobsIn.COLUMNS)) && (!left.isEmpty() || !Words.isStepHeader(table.title(0)))
                ? 1
                : 0;
        return down == across ? Optional.empty() : Optional.of(down > across ? JobsIn.ROWS : JobsIn.COLUMNS);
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
                .map(label -> Words.attribute(Title.of(label).name()))
                .flatMap(Optional::stream)
                .anyMatch(role -> role != Role.FAMILY);
    }
}
