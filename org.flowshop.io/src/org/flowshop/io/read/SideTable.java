package org.flowshop.io.read;

import java.util.stream.IntStream;

/** Finds a second table, or a figure with its label, that stands to the right of an empty column. */
final class SideTable {
    private SideTable() {}

    static Table without(Table table, Findings findings) {
        int gap = IntStream.range(2, table.columns())
                .filter(column -> table.number(column) > table.number(column - 1) + 1)
                .limit(10)
                .filter(column -> startsAt(table, column))
                .findFirst()
                .orElse(0);
        if (gap == 0) {
            return table;
        }
        findings.note("left out the columns from " + table.number(gap) + " on as a table of their own");
        return table.withColumns(IntStream.range(0, gap).toArray())
                .withRows(IntStream.range(0, table.rows())
                        .filter(row -> isFilled(table, row, 0, gap))
                        .toArray());
    }

    /** It has labels of its own, says nothing of jobs, and its rows are not the jobs'. */
    private static boolean startsAt(Table table, int gap) {
        return table.isText(gap)
                && IntStream.range(1, gap).anyMatch(column -> !table.isText(column))
                && IntStream.range(0, table.rows()).anyMatch(row -> isFilled(table, row, 0, gap))
                && IntStream.range(gap, table.columns())
                        .mapToObj(table::title)
                        .noneMatch(title -> AttributeWords.role(title).isPresent()
                                || Words.isMachineLabel(title)
                                || Words.isStation(title))
                && (Words.isMachineHeader(table.title(gap))
                                && !Words.isTimeHeader(Title.of(table.title(table.columns() - 1))
                                        .name())
                        || IntStream.range(0, table.rows())
                                .anyMatch(row ->
                                        isFilled(table, row, 0, gap) != isFilled(table, row, gap, table.columns())));
    }

    private static boolean isFilled(Table table, int row, int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(column -> !table.cell(row, column).isEmpty());
    }
}
