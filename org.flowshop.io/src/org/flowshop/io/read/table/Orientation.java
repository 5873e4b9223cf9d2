package org.flowshop.io.read.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.options.Setting.JobsIn;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Limits;

/** Tells from a table's labels whether its jobs run down or across. */
public final class Orientation {
    /** A corner that says "Job" may head the row of jobs as well as the column, so it weighs least. */
    private static final int CORNER = 1;

    /** Labels such as J1, M1 or Due along one side. */
    private static final int LABELS = 2;

    /** "Due" or "Order" on top is the usual order sheet, and outweighs labels that only look like machines. */
    private static final int USUAL_HEADERS = 3;

    private static final Choice[] EITHER_WAY = {Setting.JOBS_IN.to("rows"), Setting.JOBS_IN.to("columns")};

    private final Table table;
    private final Findings findings;
    private final List<String> left;
    private final List<String> top;

    private Orientation(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
        left = labels(table.cells(0));
        top = labels(table.header().stream().skip(1));
    }

    private static List<String> labels(Stream<Cell> cells) {
        return cells.limit(Limits.MACHINES)
                .map(Cell::text)
                .filter(Term::hasLetter)
                .toList();
    }

    /** The table, turned if need be so that each row is a job. */
    public static Table jobsDown(Table table, ReadOptions options, Findings findings) throws InputException {
        Table labelled = fromMachineNames(table);
        Optional<JobsIn> known =
                options.has(Setting.JOBS_IN) ? options.jobsIn() : new Orientation(labelled, findings).byLabels();
        if (known.isEmpty()) {
            doubt(table, options, findings);
        }
        if (known.orElse(JobsIn.ROWS) == JobsIn.ROWS) {
            return table;
        }
        return new RowFilter(options, findings)
                .withoutNamed(turned(withoutRemarks(withUnitsInLabels(labelled), findings), findings));
    }

    /** Where jobs run across, a column of remarks would be one of them. */
    private static Table withoutRemarks(Table table, Findings findings) {
        List<Integer> remarks = table.columnsWhere(
                column -> column > 0 && Term.UNRELATED.matches(table.title(column)) && table.isText(column));
        if (!remarks.isEmpty()) {
            findings.note("left out "
                    + Findings.listed(
                            "column", remarks.stream().map(table::label).toList()) + " as text about the machines");
        }
        return table.withColumns(column -> !remarks.contains(column));
    }

    private static void doubt(Table table, ReadOptions options, Findings findings) throws InputException {
        boolean isNumbered = table.rows() > 2 && NumberLiteral.counts(table.column(0));
        boolean isBare = !table.hasHeader() && !table.isText(0) && !isNumbered && !options.has(Setting.NAMES);
        if (isBare && table.columns() > table.rows()) {
            String size = Figures.count(table.rows(), "row") + " of " + table.columns();
            throw findings.failure(
                    table.cell(0, 0), size + " times without names could be jobs or machines", EITHER_WAY);
        }
        // Names on top and none at the side leave no doubt, and neither does a list far longer than wide.
        boolean namesMachines =
                table.hasHeader() && !table.isText(0) && !table.title(0).isEmpty();
        if (!namesMachines && table.columns() > 1 && table.rows() < 2 * table.columns()) {
            findings.warn(table.cell(0, 0), "read a row per job, but no label shows which way jobs run", EITHER_WAY);
        }
    }

    /** Where machines run down, their numbers may stand before their names, or their names last. */
    private static Table fromMachineNames(Table table) {
        int last = table.columns() - 1;
        if (last > 1 && !table.isText(0) && !Term.JOB_HEADER.matches(table.title(0)) && namesMachines(table, last)) {
            return table.withColumns(IntStream.rangeClosed(0, last)
                    .mapToObj(column -> (column + last) % (last + 1))
                    .toList());
        }
        boolean hasNames = table.columns() > 2 && namesMachines(table, 1);
        boolean hasNumbers = Term.STEP_HEADER.matches(table.title(0))
                || Term.key(table.title(0)).matches("|no|nr");
        return hasNames && hasNumbers && !table.isText(0) ? table.withColumns(column -> column > 0) : table;
    }

    private static boolean namesMachines(Table table, int column) {
        return Term.MACHINE_HEADER.matches(table.title(column))
                && table.isText(column)
                && Set.copyOf(table.column(column)).size() == table.rows();
    }

    private static Table withUnitsInLabels(Table table) {
        if (table.columns() < 3 || !table.holdsUnits(1)) {
            return table;
        }
        return table.withTexts(0, row -> Title.withUnit(table.text(row, 0), Unit.named(table.text(row, 1))))
                .withColumns(column -> column != 1);
    }

    private static Table turned(Table table, Findings findings) throws InputException {
        String corner = table.title(0);
        boolean isTitled = corner.isEmpty() || corner(corner).isPresent() || Term.JOB_HEADER.matches(corner);
        boolean hasLabels = table.isText(0) || table.hasHeader() && isTitled;
        if (hasLabels && table.columns() == 1) {
            throw findings.failure(table.cell(0, 0), "the table has no column of times");
        }
        return table.turned(hasLabels);
    }

    /** What the top left cell says: "Machine", or "Machine / Job" with the rows first. */
    public static Optional<JobsIn> corner(String text) {
        String[] sides = text.split("[/\\\\]", -1);
        String rows = sides[0];
        if (rows.length() > 1 && Term.any(rows, Term.MACHINE_HEADER, Term.OPERATION)) {
            return Optional.of(JobsIn.COLUMNS);
        }
        return sides.length == 2 && Term.JOB_HEADER.matches(rows) ? Optional.of(JobsIn.ROWS) : Optional.empty();
    }

    private Optional<JobsIn> byLabels() throws InputException {
        boolean hasUsualHeaders = hasAttribute(top)
                || top.stream().anyMatch(label -> label.length() > 1 && Term.JOB_HEADER.matches(label));
        int lead = byCorner()
                + LABELS * (jobsAlong(left) - jobsAlong(top))
                + (hasUsualHeaders ? USUAL_HEADERS : 0)
                - (hasAttribute(left) ? LABELS : 0);
        if (Math.abs(lead) <= CORNER && areStations(left) != areStations(top)) {
            if (lead > 0 && areStations(left)) {
                throw findings.failure(
                        table.cell(0, 0),
                        "the rows are named like machines, but stand under " + PlainText.quoted(table.title(0)),
                        EITHER_WAY);
            }
            return Optional.of(areStations(left) ? JobsIn.COLUMNS : JobsIn.ROWS);
        }
        if (lead == CORNER && countsJobsOnTop()) {
            findings.warn(
                    table.header().get(0),
                    "read a row per job, but the numbers after " + PlainText.quoted(table.title(0))
                            + " may count the jobs",
                    EITHER_WAY);
        }
        return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? JobsIn.ROWS : JobsIn.COLUMNS);
    }

    /** Above 0 for jobs down, below 0 for jobs across. */
    private int byCorner() {
        String text = table.title(0);
        if (corner(text).equals(Optional.of(JobsIn.COLUMNS))) {
            // Over a column of numbers, "Process" is a station's name.
            return left.isEmpty() && Term.STEP_HEADER.matches(text) ? 0 : -CORNER;
        }
        return corner(text).isPresent() || Term.JOB_HEADER.matches(text) ? CORNER : 0;
    }

    /** A textbook heads its columns "Job 1 2 3" or "Job A B C". */
    private boolean countsJobsOnTop() {
        List<String> titles = table.header().stream().skip(1).map(Cell::text).toList();
        boolean areLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ".startsWith(String.join("", titles)) && !titles.contains("");
        return titles.size() > table.rows() && !left.isEmpty() && (NumberLiteral.counts(titles) || areLetters);
    }

    /** 1 if the labels of a side are those of jobs, -1 if of machines. */
    private static int jobsAlong(List<String> labels) {
        // M6 and M8 may be bolts to make, so machines must start at their first.
        boolean startsAtFirst = labels.stream()
                .filter(Term.MACHINE_LABEL::matches)
                .anyMatch(label -> Term.key(label).matches("\\D*0*[01]|.* a"));
        boolean areMachines = startsAtFirst && areMost(labels, Term.MACHINE_LABEL) || areMost(labels, Term.TIME_SYMBOL);
        return (areMost(labels, Term.JOB_LABEL) ? 1 : 0) - (areMachines ? 1 : 0);
    }

    private static boolean areStations(List<String> labels) {
        return labels.size() > 1 && areMost(labels, Term.STATION);
    }

    private static boolean areMost(List<String> labels, Term term) {
        return 2 * labels.stream().filter(term::matches).count() > labels.size();
    }

    private static boolean hasAttribute(List<String> labels) {
        return labels.stream().flatMap(label -> Role.ofHeader(label).stream()).anyMatch(role -> role != Role.FAMILY);
    }
}
