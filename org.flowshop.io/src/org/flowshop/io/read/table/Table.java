package org.flowshop.io.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Role;

/**
 * A rectangle of cells under a header, which can be turned so that jobs run down.
 *
 * @param header a cell per column; all are empty if the table has no header
 * @param cells gives the cell of a row and column of the body
 * @param isTurned whether its rows are the file's columns
 */
public record Table(List<Cell> header, int rows, Cells cells, boolean isTurned) {
    private static final Pattern FORMULA_ERROR = Pattern.compile("#[A-Z/0]+[!?]?");

    /** Ticks, stars and other pictures start here. */
    private static final int FIRST_SYMBOL = 0x2600;

    /** A view of cells, which are made on demand as a table may have millions. */
    @FunctionalInterface
    public interface Cells {
        Cell at(int row, int column);
    }

    public int columns() {
        return header.size();
    }

    public IntStream eachRow() {
        return IntStream.range(0, rows);
    }

    public IntStream eachColumn() {
        return IntStream.range(0, columns());
    }

    public List<Integer> rowsWhere(IntPredicate test) {
        return eachRow().filter(test).boxed().toList();
    }

    public List<Integer> columnsWhere(IntPredicate test) {
        return eachColumn().filter(test).boxed().toList();
    }

    public boolean hasHeader() {
        return hasTitle(title -> !title.isEmpty());
    }

    public boolean hasTitle(Predicate<String> test) {
        return header.stream().map(Cell::text).anyMatch(test);
    }

    /** Empty beyond the last column. */
    public String title(int column) {
        return column < columns() ? header.get(column).text() : "";
    }

    /** The title without its unit. */
    public String name(int column) {
        return Title.of(title(column)).name();
    }

    public Cell cell(int row, int column) {
        return cells.at(row, column);
    }

    public String text(int row, int column) {
        return cell(row, column).text();
    }

    public Stream<Cell> cells(int column) {
        return eachRow().mapToObj(row -> cell(row, column));
    }

    public List<String> column(int column) {
        return cells(column).map(Cell::text).toList();
    }

    /** A column's texts that are not empty. */
    public List<String> filled(int column) {
        return cells(column).map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }

    /** The column's number in the file; a row's, if the table is turned. */
    public int number(int column) {
        return isTurned ? cell(0, column).line() : header.get(column).column();
    }

    /** The row's number in the file; a column's, if the table is turned. */
    public int rowNumber(int row) {
        return isTurned ? cell(row, 0).column() : cell(row, 0).line();
    }

    /** The name by which messages and choices know a column. */
    public String label(int column) {
        return title(column).isEmpty() ? String.valueOf(number(column)) : title(column);
    }

    /** The choice that gives a column a role. It names the column by number if another has the same title. */
    public Choice choice(int column, Role role) {
        boolean isShared =
                eachColumn().anyMatch(other -> other != column && title(other).equalsIgnoreCase(title(column)));
        return Choice.column(isShared ? String.valueOf(number(column)) : label(column), role);
    }

    /** What a user calls one of its columns. */
    public String noun() {
        return isTurned ? "row" : "column";
    }

    String rowNoun() {
        return isTurned ? "column" : "row";
    }

    /** Whether most cells of a column are words or dates. One of other scraps is a column of times with mistakes. */
    public boolean isText(int column) {
        List<String> given = cells(column).filter(Cell::isGiven).map(Cell::text).toList();
        return 2 * given.stream().filter(Table::isWord).count() > given.size();
    }

    private static boolean isWord(String text) {
        if (NumberLiteral.isValue(text) || FORMULA_ERROR.matcher(text).matches()) {
            return false;
        }
        return Term.hasLetter(text)
                || NumberLiteral.isDate(text)
                || NumberLiteral.isMeasure(text)
                || text.codePoints().anyMatch(point -> point > FIRST_SYMBOL);
    }

    /** Whether a column says "min" for one row and "h" for the next. */
    public boolean holdsUnits(int column) {
        return Term.UNIT_HEADER.matches(title(column))
                && column(column).stream().distinct().anyMatch(text -> Unit.named(text)
                        .isPresent());
    }

    Table withColumns(IntPredicate test) {
        return withColumns(columnsWhere(test));
    }

    Table withColumns(List<Integer> kept) {
        return new Table(
                kept.stream().map(header::get).toList(), rows, (row, column) -> cell(row, kept.get(column)), isTurned);
    }

    public Table withRows(IntPredicate test) {
        int[] kept = eachRow().filter(test).toArray();
        return kept.length == rows
                ? this
                : new Table(header, kept.length, (row, column) -> cell(kept[row], column), isTurned);
    }

    /** The table with other texts in one column, given by row. */
    public Table withTexts(int changed, IntFunction<String> text) {
        Cells edited =
                (row, column) -> column == changed ? cell(row, column).withText(text.apply(row)) : cell(row, column);
        return new Table(header, rows, edited, isTurned);
    }

    /** Rows and columns exchanged. The header becomes the first column, and the first column the header if it has labels. */
    Table turned(boolean hasLabels) {
        int skipped = hasLabels ? 1 : 0;
        int added = hasHeader() ? 1 : 0;
        Cells whole = (row, column) -> column < added ? header.get(row) : cell(column - added, row);
        List<Cell> labels = new ArrayList<>();
        for (int column = 0; column < rows + added; column++) {
            Cell label = whole.at(0, column);
            // Whatever the corner said, the old header now names the jobs.
            labels.add(!hasLabels ? label.withText("") : column < added ? label.withText("Job") : label);
        }
        return new Table(labels, columns() - skipped, (row, column) -> whole.at(row + skipped, column), true);
    }
}
