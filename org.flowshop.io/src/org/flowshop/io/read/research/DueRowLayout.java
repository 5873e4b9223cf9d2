package org.flowshop.io.read.research;

import java.util.Comparator;
import java.util.List;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;

/** The times, with a row of all due dates before or after them. */
final class DueRowLayout implements Layout {
    @Override
    public boolean fits(SizedRows rows) {
        return fits(rows, 0) || fits(rows, -1);
    }

    private static boolean fits(SizedRows rows, int due) {
        return rows.count() > 1
                && rows.row(due).filled() == rows.jobs()
                && others(rows, due).holdsTimes();
    }

    private static SizedRows others(SizedRows rows, int due) {
        return due == 0 ? rows.range(1, rows.count()) : rows.range(0, rows.count() - 1);
    }

    private static double sum(Row row) {
        return row.filledCells().stream().mapToDouble(Cell::magnitude).sum();
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        int due = fits(rows, 0) && (!fits(rows, -1) || sum(rows.row(0)) >= sum(rows.row(-1))) ? 0 : -1;
        Row row = rows.row(due);
        ShopCells cells = others(rows, due).downIfPossible().times();
        Choice ignore = Setting.IGNORE_ROW.to(String.valueOf(row.line()));
        List<String> sorted = row.filledCells().stream()
                .sorted(Comparator.comparingDouble(Cell::magnitude))
                .map(Cell::text)
                .toList();
        if (NumberLiteral.counts(sorted) && rows.jobs() > 1) {
            rows.findings()
                    .warn(
                            row.first(),
                            "left out row " + row.line() + ", as it seems to number the jobs or to give an order",
                            ignore);
            return cells;
        }
        String reading = "read row " + row.line() + " as the jobs' due dates";
        if (cells.leaveTime(row.filledCells())) {
            rows.findings().note(reading, ignore);
        } else {
            rows.findings()
                    .warn(
                            row.first(),
                            reading
                                    + ", although most jobs take longer; a line such as 'weights' or 'release dates' above it gives it another role",
                            ignore);
        }
        return cells.with(Role.DUE, row.filledCells());
    }
}
