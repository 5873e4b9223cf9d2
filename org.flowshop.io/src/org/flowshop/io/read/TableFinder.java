package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.ShopSize;
import org.flowshop.solver.Limits;

/** Finds the table in a grid: its header and its rows, without the titles and notes around them. */
final class TableFinder {
    private final Grid grid;
    private final List<Row> rows;
    private final ReadOptions options;
    private final Findings findings;
    private final int usualValues;
    private final int usualFilled;
    private final List<Row> captions = new ArrayList<>();

    TableFinder(Grid grid, ReadOptions options, Findings findings) {
        this.grid = grid;
        this.options = options;
        this.findings = findings;
        rows = grid.rows();
        usualValues = Grid.typical(rows, Row::values);
        usualFilled = Grid.typical(rows, Row::filled);
    }

    Table find() throws InputException {
        int[] strong = IntStream.range(0, rows.size())
                .filter(i -> isStrong(rows.get(i)))
                .toArray();
        if (strong.length == 0) {
            throw findings.failure(
                    rows.isEmpty() ? new Cell("", 1, 1) : rows.get(0).first(),
                    "there is no table of times here; give each job a row and each machine a column");
        }
        // Even with a column for each of four fuzzy points, and with more beside them, no shop is this large.
        if (rows.stream().anyMatch(row -> row.filled() > 2 * Limits.JOBS)
                || usualValues > 20 && (long) strong.length * usualValues > 5L * Limits.OPERATIONS) {
            findings.requireSize(
                    rows.get(strong[0]).first(),
                    strong.length,
                    rows.stream().mapToInt(Row::filled).max().orElse(0));
        }
        int last = strong[strong.length - 1];
        int header = new HeaderRow(grid, usualValues, usualFilled).find(strong, options, findings);
        int first = header >= 0 ? header + 1 : firstRow(strong[0]);
        boolean labelled = IntStream.of(strong)
                                .filter(i -> !NumberLiteral.isValue(
                                        rows.get(i).first().text()))
                                .count()
                        * 2
                > strong.length;
        List<Row> body = new ArrayList<>();
        List<Row> notes = new ArrayList<>();
        for (int i = first; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean repeated = header >= 0
                    && row.values() == 0
                    && row.toString().equals(rows.get(header).toString());
            if (header < 0 && !labelled && i < last && row.values() == 0) {
                throw findings.failure(
                        row.first(),
                        "text stands between the rows of numbers; if these are two tables, keep one, else remove the text");
            }
            if (header >= 0 && !repeated && i < last && startsTable(row, rows.get(i + 1))) {
                throw findings.failure(
                        row.first(),
                        "a second table starts here; put its columns beside the first's, or give it a sheet or a file of its own");
            }
            if (header >= 0 && i < last && heads(row, rows.get(i + 1), rows.get(header))) {
                body.add(rows.get(++i).with(row.first()));
            } else {
                // A label and a figure, after an empty line.
                boolean isLegend = i > last
                        && row.filled() == 2
                        && usualValues > 2
                        && rows.get(last + 1).line() > rows.get(last).line() + 1
                        && !row.isNumeric();
                (repeated || isLegend || isNote(row, i >= last, labelled) ? notes : body).add(row);
            }
        }
        if (body.isEmpty()) {
            throw findings.failure(rows.get(last).first(), "the table has no rows of times; give each job a row");
        }
        Header titles = header < 0 ? Header.NONE : Header.of(rows, header, body, grid.isSpaced());
        notes.addAll(0, rows.subList(0, header < 0 ? first : titles.firstRow()));
        findings.leftOut(notes, "titles or notes");
        captions.addAll(notes);
        captions.addAll(header < 0 ? List.of() : rows.subList(titles.firstRow(), header));
        return table(titles, body);
    }

    /** The titles and notes that {@link #find} met. */
    List<Row> captions() {
        return captions;
    }

    private boolean startsTable(Row row, Row next) {
        String start = row.first().text();
        return row.values() == 0
                && !grid.isSpaced()
                && (row.filled() > 1 && start.length() > 1 && HeaderRow.startsWithKnownHeader(row)
                        || Words.mentionsSetups(start)
                                && (row.filled() > 1 || next.values() == 0 && next.filled() > 1));
    }

    /** Whether a row holds just the name of the job or machine whose operations follow. */
    private boolean heads(Row row, Row next, Row header) {
        int column = row.first().column() - 1;
        return row.filled() == 1
                && !grid.isSpaced()
                && next.values() > 0
                && next.filled() > next.values()
                && next.text(column).isEmpty()
                && (Words.isJobHeader(header.text(column)) || Words.isMachineHeader(header.text(column)))
                && header.filledCells().stream()
                        .anyMatch(cell -> Words.isMachineHeader(cell.text()) || Words.isStepHeader(cell.text()));
    }

    /** Whether a row has about as many values as most do. */
    private boolean isStrong(Row row) {
        int words = row.filled() - row.values();
        return row.values() * 2 > usualValues
                && row.filled() * 2 > usualFilled
                && (!grid.isSpaced() || words <= usualFilled - usualValues + 1);
    }

    /** Without a header, sparse rows just above the first full one belong to the table if they are laid out like it. */
    private int firstRow(int firstStrong) {
        Row model = rows.get(firstStrong);
        int first = firstStrong;
        while (first > 0) {
            Row row = rows.get(first - 1);
            boolean sameLabel = Words.key(row.first().text())
                    .replaceAll("\\d", "")
                    .equals(Words.key(model.first().text()).replaceAll("\\d", ""));
            if (row.values() == 0
                    || !row.isNumeric()
                            && !sameLabel
                            && (row.width() != model.width() || grid.isSpaced() || model.isNumeric())) {
                break;
            }
            first--;
        }
        return first;
    }

    private boolean isNote(Row row, boolean atEnd, boolean labelled) {
        String start = row.first().text();
        if (start.startsWith("# ") && Words.hasLetter(start)
                || start.startsWith("//")
                || atEnd && !labelled && Words.isRemark(start)) {
            return true;
        }
        if (row.values() == 0) {
            return grid.isSpaced() || row.filled() == 1 || row.filled() < usualFilled && atEnd || Words.isRemark(start);
        }
        if (NumberLiteral.isValue(start)
                || isStrong(row) && (!atEnd || row.values() >= usualValues && row.values() > 1)) {
            return false;
        }
        boolean prose =
                grid.isSpaced() && row.filled() - row.values() > Math.max(row.values(), usualFilled - usualValues + 1);
        return prose
                || atEnd
                        && (Words.isRemark(start)
                                || !labelled
                                        && row.values() == 1
                                        && usualValues > 1
                                        && !Totals.isLabel(start)
                                        && row.filled() < usualFilled);
    }

    private Table table(Header titles, List<Row> body) throws InputException {
        int widest = body.stream().mapToInt(Row::width).max().orElse(0);
        BitSet used = new BitSet();
        body.forEach(row -> IntStream.range(0, row.width())
                .filter(i -> !row.text(i).isEmpty())
                .forEach(used::set));
        int[] columns = IntStream.range(0, Math.max(widest, titles.width()))
                .filter(i -> used.get(i) || !titles.text(i).isEmpty())
                .toArray();
        if ((long) columns.length * body.size() > Grid.MOST_CELLS) {
            throw findings.failure(
                    body.get(0).first(),
                    ShopSize.problem(body.size(), columns.length).orElse("the table is too large"));
        }
        if (!grid.isSheet()) {
            requireEvenRows(titles, body);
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
    private void requireEvenRows(Header titles, List<Row> body) throws InputException {
        Map<Integer, Long> widths =
                body.stream().collect(Collectors.groupingBy(Row::width, LinkedHashMap::new, Collectors.counting()));
        int usual = titles.width() > 0
                ? titles.width()
                : Collections.max(widths.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        // Cells for notes and dates at the end of a row are often just left off.
        int needed = usual;
        while (needed > 0
                        && body.stream().allMatch(isEmptyAt(needed - 1))
                        && titles.text(needed - 1).isEmpty()
                || needed > 0 && isOptional(titles.text(needed - 1))) {
            needed--;
        }
        for (Row row : body) {
            boolean overflows = IntStream.range(usual, row.width()).anyMatch(i -> NumberLiteral.isValue(row.text(i)));
            if ((overflows || row.width() < needed)
                    && !Totals.isLabel(row.first().text())) {
                findings.error(
                        row.cell(Math.min(row.width(), usual)),
                        "row " + row.line() + " has " + Figures.count(row.width(), "cell") + ", but "
                                + (titles.width() > 0 ? "the header has " : "other rows have ") + usual + "; "
                                + (overflows
                                        ? "remove a cell, or put quotes around one that holds the separator"
                                        : "add the missing ones, with - for a skipped machine"));
            }
        }
        findings.requireNoErrors();
    }

    private static Predicate<Row> isEmptyAt(int column) {
        return row -> row.text(column).isEmpty();
    }

    private static boolean isOptional(String title) {
        return !title.isEmpty()
                && Words.isUnrelated(title)
                && AttributeWords.role(title).isEmpty();
    }
}
