package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A rectangle of cells under a header, which can be turned so that jobs run down.
 *
 * @param header a cell per column; all are empty if the table has no header
 * @param cells gives the cell of a row and column of the body
 * @param isTurned whether its rows are the file's columns
 */
record Table(List<Cell> header, int rows, Cells cells, boolean isTurned) {
    /** A view of cells, which are made on demand as a table may have millions. */
    @FunctionalInterface
    interface Cells {
        Cell at(int row, int column);
    }

    /** Whether texts count up in ones from 0 or 1. */
    static boolean counts(List<String> texts) {
        return NumberLiteral.whole(texts.get(0)).orElse(2) <= 1 && isConsecutive(texts);
    }

    static boolean isConsecutive(List<String> texts) {
        long first = NumberLiteral.whole(texts.get(0)).orElse(-1);
        return first >= 0
                && IntStream.range(0, texts.size())
                        .allMatch(i -> NumberLiteral.whole(texts.get(i)).orElse(-1) == first + i);
    }

    int columns() {
        return header.size();
    }

    boolean hasHeader() {
        return header.stream().anyMatch(cell -> !cell.isEmpty());
    }

    String title(int column) {
        return header.get(column).text();
    }

    Cell cell(int row, int column) {
        return cells.at(row, column);
    }

    List<String> column(int column) {
        return IntStream.range(0, rows)
                .mapToObj(row -> cell(row, column).text())
                .toList();
    }

    /** The column's number in the file; a row's, if the table is turned. */
    int number(int column) {
        return isTurned ? cell(0, column).line() : header.get(column).column();
    }

    /** The name by which messages and options know a column. */
    String label(int column) {
        return title(column).isEmpty() ? String.valueOf(number(column)) : title(column);
    }

    /** What a user calls one of its columns. */
    String noun() {
        return isTurned ? "row" : "column";
    }

    /** Whether most cells of a column are words or dates. One of other scraps is a column of times with mistakes. */
    boolean isText(int column) {
        List<String> filled = column(column).stream()
                .filter(text -> !text.isEmpty() && !NumberLiteral.isSkip(text))
                .toList();
        long words = filled.stream()
                .filter(text -> !NumberLiteral.isValue(text) && (NumberLiteral.isDate(text) || isWord(text)))
                .count();
        return words * 2 > filled.size();
    }

    /** A spreadsheet's error, such as #REF!, stands where a number should. */
    private static boolean isWord(String text) {
        return (Words.hasLetter(text)
                        || NumberLiteral.isMeasure(text)
                        || text.codePoints().anyMatch(point -> point > 0x2600))
                && !(text.startsWith("#") && text.matches("#[A-Z/0]+[!?]?"));
    }

    Table withColumns(int[] kept) {
        return new Table(
                IntStream.of(kept).mapToObj(header::get).toList(),
                rows,
                (row, column) -> cell(row, kept[column]),
                isTurned);
    }

    Table withoutRows(Set<Integer> dropped) {
        return dropped.isEmpty()
                ? this
                : withRows(IntStream.range(0, rows)
                        .filter(row -> !dropped.contains(row))
                        .toArray());
    }

    /** The table with other texts in one column, given by row. */
    Table withTexts(int changed, IntFunction<String> text) {
        return new Table(
                header,
                rows,
                (row, column) -> {
                    Cell cell = cell(row, column);
                    return column == changed ? new Cell(text.apply(row), cell.line(), cell.column()) : cell;
                },
                isTurned);
    }

    Table withRows(int[] kept) {
        return new Table(header, kept.length, (row, column) -> cell(kept[row], column), isTurned);
    }

    /** Rows and columns exchanged. The header becomes the first column, and the first column the header if it has labels. */
    Table turned(boolean hasLabels) {
        int skipped = hasLabels ? 1 : 0;
        int added = hasHeader() ? 1 : 0;
        Cells whole = (row, column) -> column < added ? header.get(row) : cell(column - added, row);
        List<Cell> labels = IntStream.range(0, rows + added)
                .mapToObj(column -> whole.at(0, column))
                .map(cell -> hasLabels ? cell : new Cell("", cell.line(), cell.column()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (hasLabels && added == 1) {
            // Whatever the corner said, the old header now names the jobs.
            labels.set(0, new Cell("Job", labels.get(0).line(), labels.get(0).column()));
        }
        return new Table(labels, columns() - skipped, (row, column) -> whole.at(row + skipped, column), true);
    }
}
