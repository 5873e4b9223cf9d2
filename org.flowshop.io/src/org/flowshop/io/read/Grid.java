package org.flowshop.io.read;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ReadOptions.Separator;
import org.flowshop.solver.Limits;

/**
 * The rows of a text or a sheet that are not empty.
 *
 * @param separator empty for a sheet
 */
record Grid(List<Row> rows, Optional<Separator> separator) {
    /** Room for the largest shop with a row per operation; it keeps a hostile file within a small heap. */
    static final int MOST_CELLS = 3_000_000;

    static final int MOST_ROWS = 600_000;

    static InputException tooLarge(String source, int line) {
        return new InputException(
                source,
                line,
                1,
                "the file has more rows or cells than a shop can use: the limits are "
                        + Figures.count(Limits.JOBS, "job") + ", " + Figures.count(Limits.MACHINES, "machine") + " and "
                        + Figures.count(Limits.OPERATIONS, "operation") + "; split it");
    }

    Grid withRows(List<Row> value) {
        return new Grid(value, separator);
    }

    boolean isSheet() {
        return separator.isEmpty();
    }

    boolean isSpaced() {
        return separator.equals(Optional.of(Separator.SPACE));
    }

    /** The measure of the row that holds the middle one of all values, so that titles and notes count for little. */
    static int typical(List<Row> rows, ToIntFunction<Row> measure) {
        NavigableMap<Integer, Long> weights = new TreeMap<>();
        rows.forEach(row -> weights.merge(measure.applyAsInt(row), (long) row.values(), Long::sum));
        long left = weights.values().stream().mapToLong(Long::longValue).sum() / 2;
        for (Map.Entry<Integer, Long> entry : weights.entrySet()) {
            left -= entry.getValue();
            if (left < 0) {
                return entry.getKey();
            }
        }
        return 0;
    }
}
