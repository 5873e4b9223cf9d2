package org.flowshop.io.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.ShopSize;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Limits;

/** Finds the table in a grid: its header and its rows, without the titles and notes around them. */
public final class TableFinder {
    /** Even with a column for each of four fuzzy points, and with more beside them, no shop has more cells. */
    private static final long MOST_VALUES = 5L * Limits.OPERATIONS;

    /** A table with a row per operation has fewer values in a row. */
    private static final int WIDE = 20;

    private final Grid grid;
    private final List<Row> rows;
    private final Findings findings;
    private final int usualValues;
    private final int usualFilled;
    private final int[] full;
    private final boolean isLabelled;
    private final List<Row> captions = new ArrayList<>();

    public TableFinder(Grid grid, Findings findings) {
        this.grid = grid;
        this.findings = findings;
        rows = grid.rows();
        usualValues = Grid.typical(rows, Row::values);
        usualFilled = Grid.typical(rows, Row::filled);
        full = IntStream.range(0, rows.size()).filter(i -> isFull(rows.get(i))).toArray();
        isLabelled =
                2 * IntStream.of(full).filter(i -> rows.get(i).isLabelled()).count() > full.length;
    }

    public Table find(ReadOptions options) throws InputException {
        if (full.length == 0) {
            throw findings.failure(
                    grid.start(), "there is no table of times here; give each job a row and each machine a column");
        }
        int widest = rows.stream().mapToInt(Row::filled).max().orElse(0);
        if (widest > 2 * Limits.JOBS || usualValues > WIDE && (long) full.length * usualValues > MOST_VALUES) {
            findings.requireSize(rows.get(full[0]).first(), full.length, widest);
        }
        int header = new HeaderRow(rows, grid.isSpaced(), usualValues, usualFilled).find(full, options, findings);
        RowFilter filter = new RowFilter(options, findings);
        int first = header >= 0 ? header + 1 : firstRow(filter);
        List<Row> body = body(first, header < 0 ? Optional.empty() : Optional.of(rows.get(header)), filter);
        Header titles = header < 0 ? Header.NONE : Header.of(rows, header, body, grid.isSpaced());
        captions.addAll(0, rows.subList(0, header < 0 ? first : titles.firstRow()));
        findings.leftOut(captions, "titles or notes");
        captions.addAll(header < 0 ? List.of() : rows.subList(titles.firstRow(), header));
        return table(titles, body);
    }

    /** The titles and notes that {@link #find} met. */
    public List<Row> captions() {
        return captions;
    }

    private List<Row> body(int first, Optional<Row> header, RowFilter filter) throws InputException {
        List<Row> body = new ArrayList<>();
        int last = full[full.length - 1];
        for (int i = first; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean isRepeated = header.isPresent()
                    && row.values() == 0
                    && row.texts().equals(header.get().texts());
            if (i < last && !isRepeated && row.values() == 0) {
                requireOneTable(row, rows.get(i + 1), header.isPresent());
            }
            if (i < last && header.isPresent() && heads(row, rows.get(i + 1), header.get())) {
                body.add(rows.get(++i).with(row.first()));
            } else {
                boolean isCaption = isRepeated || i > last && isLegend(row, last) || isNote(row, i >= last);
                (isCaption && !filter.keeps(row) ? captions : body).add(row);
            }
        }
        if (body.isEmpty()) {
            throw findings.failure(rows.get(last).first(), "the table has no rows of times; give each job a row");
        }
        return body;
    }

    private void requireOneTable(Row words, Row next, boolean hasHeader) throws InputException {
        Choice ignore = Setting.IGNORE_ROW.to(String.valueOf(words.line()));
        if (!hasHeader && !isLabelled) {
            throw findings.failure(
                    words.first(), "text stands between the rows of numbers, which may be two tables", ignore);
        }
        boolean isHeader = words.filled() > 1 && words.label().length() > 1 && Header.startsAsUsual(words);
        boolean headsSetups =
                Term.SETUPS.matches(words.label()) && (words.filled() > 1 || next.values() == 0 && next.filled() > 1);
        if (hasHeader && !grid.isSpaced() && (isHeader || headsSetups)) {
            throw findings.failure(
                    words.first(),
                    "a second table starts here; put its columns beside the first's, or give it a sheet or a file of its own");
        }
    }

    /** Whether a row holds just the name of the job or machine whose operations follow. */
    private boolean heads(Row row, Row next, Row header) {
        int column = row.first().column() - 1;
        boolean isContinued = row.filled() == 1
                && next.values() > 0
                && next.words() > 0
                && next.text(column).isEmpty();
        return isContinued
                && !grid.isSpaced()
                && Term.any(header.text(column), Term.JOB_HEADER, Term.MACHINE_HEADER)
                && (header.has(Term.MACHINE_HEADER) || header.has(Term.STEP_HEADER));
    }

    /** Whether a row has about as many values as most do. */
    private boolean isFull(Row row) {
        return 2 * row.values() > usualValues
                && 2 * row.filled() > usualFilled
                && (!grid.isSpaced() || row.words() <= mostWords());
    }

    private int mostWords() {
        return usualFilled - usualValues + 1;
    }

    /** Without a header, sparse rows just above the first full one belong to the table if they are laid out like it. */
    private int firstRow(RowFilter filter) {
        int first = full[0];
        while (first > 0 && (filter.keeps(rows.get(first - 1)) || resembles(rows.get(first - 1), rows.get(full[0])))) {
            first--;
        }
        return first;
    }

    private boolean resembles(Row row, Row model) {
        boolean hasSameLabel = Term.key(row.label())
                .replaceAll("\\d", "")
                .equals(Term.key(model.label()).replaceAll("\\d", ""));
        boolean hasSameCells = row.width() == model.width() && !grid.isSpaced() && !model.isNumeric();
        return row.values() > 0 && (row.isNumeric() || hasSameLabel || hasSameCells);
    }

    /** A label and a figure, after an empty line. */
    private boolean isLegend(Row row, int last) {
        return row.filled() == 2
                && !row.isNumeric()
                && usualValues > 2
                && rows.get(last + 1).line() > rows.get(last).line() + 1;
    }

    private boolean isNote(Row row, boolean atEnd) {
        String label = row.label();
        boolean isComment = label.startsWith("# ") && Term.hasLetter(label) || label.startsWith("//");
        if (isComment || atEnd && !isLabelled && Term.REMARK.matches(label)) {
            return true;
        }
        if (row.values() == 0) {
            return grid.isSpaced()
                    || row.filled() == 1
                    || atEnd && row.filled() < usualFilled
                    || Term.REMARK.matches(label);
        }
        if (!row.isLabelled() || isFull(row) && (!atEnd || row.values() >= Math.max(2, usualValues))) {
            return false;
        }
        boolean isProse = grid.isSpaced() && row.words() > Math.max(row.values(), mostWords());
        boolean isFigure = !isLabelled && row.values() == 1 && usualValues > 1 && row.filled() < usualFilled;
        return isProse || atEnd && (Term.REMARK.matches(label) || isFigure && !isTotal(row));
    }

    private static boolean isTotal(Row row) {
        return Term.any(row.label(), Term.TOTAL, Term.PERHAPS_TOTAL);
    }

    private Table table(Header titles, List<Row> body) throws InputException {
        BitSet used = new BitSet();
        body.forEach(row -> IntStream.range(0, row.width())
                .filter(i -> !row.text(i).isEmpty())
                .forEach(used::set));
        IntStream.range(0, titles.width())
                .filter(i -> !titles.text(i).isEmpty())
                .forEach(used::set);
        int[] columns = used.stream().toArray();
        if ((long) columns.length * body.size() > Grid.MOST_CELLS) {
            throw findings.failure(
                    body.get(0).first(),
                    ShopSize.problem(body.size(), columns.length).orElse("the table is too large"));
        }
        if (!grid.isSheet()) {
            requireEvenRows(titles, body, used);
        }
        int line = titles.width() > 0
                ? rows.get(titles.firstRow()).line()
                : body.get(0).line();
        List<Cell> header = IntStream.of(columns)
                .mapToObj(i -> new Cell(titles.text(i), line, i + 1))
                .toList();
        return new Table(header, body.size(), (row, column) -> body.get(row).cell(columns[column]), false);
    }

    /** A missing or extra separator moves every later cell into the wrong column. */
    private void requireEvenRows(Header titles, List<Row> body, BitSet used) throws InputException {
        Map<Integer, Long> widths =
                body.stream().collect(Collectors.groupingBy(Row::width, LinkedHashMap::new, Collectors.counting()));
        int usual = titles.width() > 0
                ? titles.width()
                : Collections.max(widths.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        // Cells for notes and dates at the end of a row are often just left off.
        int needed = usual;
        while (needed > 0 && (!used.get(needed - 1) || isOptional(titles.text(needed - 1)))) {
            needed--;
        }
        String expected = (titles.width() > 0 ? ", but the header has " : ", but other rows have ") + usual;
        for (Row row : body) {
            boolean overflows = IntStream.range(usual, row.width()).anyMatch(i -> NumberLiteral.isValue(row.text(i)));
            if ((overflows || row.width() < needed) && !isTotal(row)) {
                String advice = overflows
                        ? "; remove a cell, or put quotes around one that holds the separator"
                        : "; add the missing ones, with - for a skipped machine";
                findings.error(
                        row.cell(Math.min(row.width(), usual)),
                        "row " + row.line() + " has " + Figures.count(row.width(), "cell") + expected + advice);
            }
        }
        findings.requireNoErrors();
    }

    private static boolean isOptional(String title) {
        return Term.UNRELATED.matches(title) && Role.ofHeader(title).isEmpty();
    }
}
