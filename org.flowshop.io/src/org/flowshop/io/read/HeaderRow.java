package org.flowshop.io.read;

import java.util.List;
import org.flowshop.io.InputException;

/** Finds the row of a grid that heads its table. */
final class HeaderRow {
    /** A first row that counts up this far is too regular to be a job. */
    private static final int LONG_COUNT = 5;

    private final Grid grid;
    private final List<Row> rows;
    private final int usualValues;
    private final int usualFilled;

    HeaderRow(Grid grid, int usualValues, int usualFilled) {
        this.grid = grid;
        this.usualValues = usualValues;
        this.usualFilled = usualFilled;
        rows = grid.rows();
    }

    /** Its index, or -1. {@code strong} holds those of the rows that are full of values. */
    int find(int[] strong, ReadOptions options, Findings findings) throws InputException {
        if (!options.header().orElse(true)) {
            return -1;
        }
        // A line such as "Week,12" above a narrow table looks like one of its rows.
        for (int i = Math.min(strong[strong.length - 1], strong[0] + 12) - 1; i > strong[0]; i--) {
            if (isHeader(rows.get(i))
                    && startsWithKnownHeader(rows.get(i))
                    && rows.subList(0, i).stream().noneMatch(row -> startsWithKnownHeader(row) && isHeader(row))
                    && rows.subList(0, i).stream()
                                    .filter(row -> row.values() > 1)
                                    .count()
                            <= 1) {
                return i;
            }
        }
        Row first = rows.get(strong[0]);
        boolean isUnderTitles = strong[0] > 0
                && first.isNumeric()
                && rows.get(strong[0] - 1).filled() > first.filled()
                && startsWithKnownHeader(rows.get(strong[0] - 1))
                && !grid.isSpaced();
        if (strong.length > 1 && !isUnderTitles && isHeaderOfNumbers(first, rows.get(strong[1]))) {
            return strong[0];
        }
        for (int i = strong[0] - 1; i >= 0; i--) {
            if (isHeader(rows.get(i))) {
                return aboveBadRows(i);
            }
            if (i > 0 && isHeader(rows.get(i - 1)) && fillsIn(rows.get(i), rows.get(i - 1))) {
                return i;
            }
        }
        List<String> texts = first.filledCells().stream().map(Cell::text).toList();
        if (options.header().isEmpty()
                && options.jobsIn().isEmpty()
                && strong.length > 1
                && texts.size() >= LONG_COUNT
                && Table.counts(texts)) {
            throw findings.failure(
                    first.first(),
                    "this row counts up, so it could be a header or a job; settle it with --header yes or --header no");
        }
        return options.header().isPresent() ? strong[0] : -1;
    }

    /** Whether a row names the columns under a title that is merged over them. */
    private boolean fillsIn(Row row, Row above) {
        return !grid.isSpaced()
                && row.values() == 0
                && row.filled() > 1
                && row.filledCells().stream()
                        .anyMatch(cell -> above.text(cell.column() - 1).isEmpty());
    }

    /** First rows whose times are all bad look like a header too. The real one has a known word where they have names. */
    private int aboveBadRows(int candidate) {
        for (int i = candidate;
                i >= 0 && rows.get(i).filled() >= rows.get(candidate).filled() && !Header.continues(rows.get(i));
                i--) {
            if (startsWithKnownHeader(rows.get(i))) {
                return rows.get(i).first().column()
                                == rows.get(candidate).first().column()
                        ? i
                        : candidate;
            }
        }
        return candidate;
    }

    static boolean startsWithKnownHeader(Row row) {
        return Words.isJobHeader(row.first().text())
                || Words.isMachineHeader(row.first().text())
                || Orientation.corner(row.first().text()).isPresent();
    }

    private boolean isHeader(Row row) {
        if (row.values() * 2 >= row.filled()
                || row.values() > 0
                        && !startsWithKnownHeader(row)
                        && row.first().column() == 1) {
            return false;
        }
        if (grid.isSpaced()) {
            // Any sentence splits into words, so only a close fit makes a header.
            boolean prose =
                    row.toString().endsWith(":") || row.toString().endsWith(".") || Words.isTimeHeader(row.toString());
            return !prose
                    && (row.filled() == usualFilled
                            || row.filled() == usualValues
                            || row.filled() == usualFilled - 1
                                    && row.filledCells().stream().anyMatch(cell -> Words.isMachineLabel(cell.text())));
        }
        return row.filled() * 2 > usualFilled || row.filled() >= usualValues;
    }

    /** Machines or jobs may be named by numbers, after a corner that is empty or says what the rows are. */
    private static boolean isHeaderOfNumbers(Row row, Row next) {
        List<String> titles = row.filledCells().stream().map(Cell::text).toList();
        if (titles.stream().distinct().count() < titles.size()
                || titles.stream().anyMatch(text -> NumberLiteral.isValue(text) && !NumberLiteral.isWhole(text))) {
            return false;
        }
        if (!row.isNumeric()) {
            return startsWithKnownHeader(row) && row.first().text().length() > 1;
        }
        boolean emptyCorner = row.filled() == next.filled() - 1
                && (row.first().column() > next.first().column() || !next.isNumeric());
        return emptyCorner
                && (!NumberLiteral.isValue(next.first().text()) || titles.size() > 1 && Table.counts(titles));
    }
}
