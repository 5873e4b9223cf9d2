package org.flowshop.io.read.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.options.Separator;
import org.flowshop.solver.Limits;

/**
 * The rows of a text or a sheet that are not empty.
 *
 * @param separator empty for a sheet
 */
public record Grid(List<Row> rows, Optional<Separator> separator) {
    /** Room for the largest shop with a row per operation; it keeps a hostile file within a small heap. */
    public static final int MOST_CELLS = 3_000_000;

    public static final int MOST_ROWS = 600_000;

    public static InputException tooLarge(String source, int line) {
        String limits = Figures.count(Limits.JOBS, "job") + ", " + Figures.count(Limits.MACHINES, "machine") + " and "
                + Figures.count(Limits.OPERATIONS, "operation");
        String message = "the file has more rows or cells than a shop can use: the limits are " + limits + "; split it";
        return new InputException(source, line, 1, message);
    }

    public Grid withRows(List<Row> value) {
        return new Grid(value, separator);
    }

    /** Where an error of the whole grid is placed. */
    public Cell start() {
        return rows.isEmpty() ? Cell.START : rows.get(0).first();
    }

    public boolean hasValues() {
        return rows.stream().anyMatch(row -> row.values() > 0);
    }

    /** Whether a cell has this text, in any letter case. */
    public boolean has(String text) {
        return rows.stream().anyMatch(row -> row.find(text::equalsIgnoreCase).isPresent());
    }

    public boolean isSheet() {
        return separator.isEmpty();
    }

    public boolean isSpaced() {
        return separator.isPresent() && separator.get().isSpace();
    }

    /** The measure of the row that holds the middle one of all values, so that titles and notes count for little. */
    public static int typical(List<Row> rows, ToIntFunction<Row> measure) {
        long[] weights = new long[1 + rows.stream().mapToInt(measure).max().orElse(0)];
        rows.forEach(row -> weights[measure.applyAsInt(row)] += row.values());
        long left = Arrays.stream(weights).sum() / 2;
        int typical = 0;
        while (left >= weights[typical] && typical < weights.length - 1) {
            left -= weights[typical++];
        }
        return weights[typical] == 0 ? 0 : typical;
    }
}
