package org.flowshop.io.read.research;

import java.util.List;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;

/** One number before the times. A small one counts the factories of a distributed flow shop; a large one is a seed or a bound. */
final class FactoriesLayout implements Layout {
    static final int MOST_FACTORIES = 20;

    @Override
    public boolean fits(SizedRows rows) {
        if (rows.count() < 2 || rows.row(0).filled() > 1) {
            return false;
        }
        SizedRows rest = rows.range(1, rows.count());
        return Layout.ALL.stream().anyMatch(layout -> layout != this && layout.fits(rest));
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        Cell number = rows.row(0).first();
        if (number.magnitude() <= MOST_FACTORIES) {
            requireOne(number, rows.findings(), Setting.IGNORE_ROW.to(String.valueOf(number.line())));
        }
        rows.findings()
                .leftOut(
                        List.of(rows.row(0)),
                        number.magnitude() <= 1 ? "the number of factories" : "a seed or a bound");
        SizedRows rest = rows.range(1, rows.count());
        return Layout.ALL.stream()
                .filter(layout -> layout.fits(rest))
                .findFirst()
                .orElseThrow()
                .read(rest);
    }

    static void requireOne(Cell factories, Findings findings, Choice... asOne) throws InputException {
        if (factories.magnitude() > 1) {
            throw findings.failure(
                    factories,
                    "line " + factories.line() + " gives " + factories.text()
                            + " factories, so this is a distributed flow shop, which Flowshop does not solve; it can schedule the jobs in one factory",
                    asOne);
        }
    }
}
