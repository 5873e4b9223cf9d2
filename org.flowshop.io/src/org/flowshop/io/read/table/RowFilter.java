package org.flowshop.io.read.table;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;

/**
 * Leaves out rows, and says so. The user's choices come first. They name a row by its number in the file or by the text
 * of a cell; where jobs run across, a job's column goes by its name or as {@code column 5}.
 */
public final class RowFilter {
    private final Findings findings;
    private final Set<String> kept;
    private final List<String> ignored;

    public RowFilter(ReadOptions options, Findings findings) {
        this.findings = findings;
        kept = Set.copyOf(keys(options.all(Setting.KEEP_ROW)));
        ignored = keys(options.all(Setting.IGNORE_ROW));
    }

    private static List<String> keys(List<Choice> choices) {
        return choices.stream()
                .map(choice -> Spellings.key(choice.value().strip()))
                .toList();
    }

    /** The grid without the rows that the user ignores. */
    public Grid withoutIgnored(Grid grid) throws InputException {
        if (ignored.isEmpty() && kept.isEmpty()) {
            return grid;
        }
        Set<String> unknown = new TreeSet<>(kept);
        unknown.addAll(ignored);
        Set<String> names = new HashSet<>(ignored);
        for (Row row : grid.rows()) {
            String number = String.valueOf(row.line());
            names.remove(number);
            unknown.remove(number);
            row.filledCells()
                    .forEach(cell -> unknown.removeAll(List.of(Spellings.key(cell.text()), "column " + cell.column())));
        }
        if (!unknown.isEmpty()) {
            throw findings.failure(
                    grid.start(),
                    "no row has the number or the name "
                            + PlainText.quoted(unknown.iterator().next()));
        }
        Map<Boolean, List<Row>> rows = grid.rows().stream()
                .collect(Collectors.partitioningBy(
                        row -> ignored.contains(String.valueOf(row.line())) || isNamed(row, names)));
        findings.leftOut(rows.get(true), "asked");
        return grid.withRows(rows.get(false));
    }

    /** A header is not meant by the name of a job in it. */
    private static boolean isNamed(Row row, Set<String> names) {
        return names.contains(Spellings.key(row.label()))
                || row.values() > 0
                        && row.texts().stream()
                                .filter(Term::hasLetter)
                                .map(Spellings::key)
                                .anyMatch(names::contains);
    }

    /** Whether a choice names a row by this text, and not by its number. */
    public static boolean isName(Choice choice, String text) {
        return Term.hasLetter(text) && text.equalsIgnoreCase(choice.value());
    }

    /** A table that is turned, or on another sheet, without the jobs that the user ignores by name. */
    public Table withoutNamed(Table table) throws InputException {
        List<Integer> rows = table.rowsWhere(row -> !ignored.isEmpty()
                && names(table, row).skip(table.isTurned() ? 0 : 1).anyMatch(ignored::contains));
        note(table, rows, "asked");
        return without(table, rows);
    }

    public boolean keeps(Row row) {
        return !kept.isEmpty() && (kept.contains(String.valueOf(row.line())) || isNamed(row, kept));
    }

    public boolean keeps(Table table, int row) {
        return !kept.isEmpty() && names(table, row).anyMatch(kept::contains);
    }

    private static Stream<String> names(Table table, int row) {
        Stream<String> texts = table.eachColumn()
                .filter(column -> column == 0 && table.hasHeader() || Term.hasLetter(table.text(row, column)))
                .mapToObj(column -> Spellings.key(table.text(row, column)));
        return Stream.concat(Stream.of(number(table, row)), texts);
    }

    private static String number(Table table, int row) {
        return (table.isTurned() ? "column " : "") + table.rowNumber(row);
    }

    /** Tells of rows that are left out because the file itself says that they are no jobs. */
    public void note(Table table, Collection<Integer> rows, String what) {
        List<Integer> numbers = rows.stream()
                .filter(row -> !keeps(table, row))
                .map(table::rowNumber)
                .toList();
        if (!numbers.isEmpty()) {
            findings.note("left out " + Findings.listed(table.rowNoun(), numbers) + " as " + what);
        }
    }

    /** Warns of rows that are left out on a guess, each with its evidence. */
    public void warn(Table table, Map<Integer, String> guesses) {
        guesses.entrySet().stream()
                .limit(InputException.MOST_ERRORS)
                .forEach(guess -> warn(table, guess.getKey(), "left out %s, as " + guess.getValue()));
    }

    /** Warns of a row that is read as a job all the same. */
    public void doubt(Table table, int row, String evidence) {
        warn(table, row, "read %s as a job, although " + evidence);
    }

    private void warn(Table table, int row, String message) {
        if (!keeps(table, row)) {
            int column = table.eachColumn()
                    .filter(each -> Term.hasLetter(table.text(row, each)))
                    .findFirst()
                    .orElse(0);
            Cell name = table.cell(row, column);
            boolean hasName = Term.hasLetter(name.text());
            // A name still holds when next week's sheet has more rows.
            String label = hasName && Collections.frequency(table.column(column), name.text()) == 1
                    ? name.text()
                    : number(table, row);
            String subject = table.rowNoun() + " " + table.rowNumber(row) + (hasName ? " (" + name.quoted() + ")" : "");
            findings.warn(
                    name, message.replace("%s", subject), Setting.KEEP_ROW.to(label), Setting.IGNORE_ROW.to(label));
        }
    }

    /** The table without those of some rows that the user does not keep. */
    public Table without(Table table, Collection<Integer> rows) throws InputException {
        Set<Integer> dropped = Set.copyOf(rows);
        Table rest = table.withRows(row -> !dropped.contains(row) || keeps(table, row));
        if (rest.rows() == 0) {
            throw findings.failure(table.cell(0, 0), "no row of the table is a job", Setting.KEEP_ROW.open());
        }
        return rest;
    }
}
