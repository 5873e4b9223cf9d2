package org.flowshop.io.read.research;

import org.flowshop.io.InputException;
import org.flowshop.io.read.shop.SetupSheet;

/** The times, and then for each machine a matrix of setups from a row's job to a column's. */
final class SetupsLayout implements Layout {
    @Override
    public boolean fits(SizedRows rows) {
        return timeRows(rows) > 0
                && rows.row(-1).filled() == rows.jobs()
                && rows.range(0, timeRows(rows)).holdsTimes();
    }

    private static int timeRows(SizedRows rows) {
        return rows.count() - rows.jobs() * rows.machines();
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        SizedRows setups = rows.range(timeRows(rows), rows.count());
        SetupSheet.requireFew((long) setups.count() * rows.jobs(), rows.size().cell(), rows.findings());
        rows.findings()
                .note("read the rows from " + setups.row(0).line()
                        + " on as each machine's setups, from a row's job to a column's");
        return rows.range(0, timeRows(rows))
                .downIfPossible()
                .times()
                .withSetups(ShopCells.chunks(setups.cells(rows.jobs()), rows.jobs()));
    }
}
