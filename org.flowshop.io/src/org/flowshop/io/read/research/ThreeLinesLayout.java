package org.flowshop.io.read.research;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Role;

/** Perhaps a seed, and then three lines a job: its number, its due date and its times. */
final class ThreeLinesLayout implements Layout {
    private static final int LINES = 3;

    @Override
    public boolean fits(SizedRows rows) {
        return rows.count() / LINES == rows.jobs()
                && rows.count() % LINES < 2
                && Stream.of(0, 1).allMatch(line -> lines(rows, line).stream().allMatch(row -> row.filled() == 1))
                && NumberLiteral.counts(lines(rows, 0).stream().map(Row::label).toList());
    }

    private static List<Row> lines(SizedRows rows, int line) {
        return IntStream.range(0, rows.jobs())
                .mapToObj(job -> rows.row(rows.count() % LINES + LINES * job + line))
                .toList();
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        rows.findings().leftOut(rows.rows().subList(0, rows.count() % LINES), "a seed");
        rows.findings().note("read three lines a job: its number, its due date and its times");
        return new ShopCells(rows.with(lines(rows, 2)).cells(rows.machines()))
                .with(Role.DUE, lines(rows, 1).stream().map(Row::first).toList());
    }
}
