package org.flowshop.io.read.research;

import java.util.Comparator;
import java.util.List;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;

/** The layouts of job shops, which are named as such: Taillard's times and then machines, and Brandimarte's alternatives. */
final class JobShopLayout implements Layout {
    @Override
    public boolean fits(SizedRows rows) {
        return hasRoutes(rows)
                || rows.count() == rows.jobs() && rows.rows().stream().allMatch(JobShopLayout::listsAlternatives);
    }

    private static boolean hasRoutes(SizedRows rows) {
        return rows.count() >= 2 * rows.jobs()
                && routes(rows).rows().stream()
                        .allMatch(row -> row.filled() == rows.machines() && isRoute(row.filledCells()));
    }

    private static SizedRows routes(SizedRows rows) {
        return rows.range(rows.jobs(), 2 * rows.jobs());
    }

    private static boolean isRoute(List<Cell> machines) {
        return NumberLiteral.counts(machines.stream()
                .sorted(Comparator.comparingDouble(Cell::magnitude))
                .map(Cell::text)
                .toList());
    }

    /** The number of operations, and for each the number of its machines and so many pairs. */
    private static boolean listsAlternatives(Row row) {
        List<String> texts = row.texts();
        long left = NumberLiteral.whole(texts.get(0)).orElse(0);
        long at = 1;
        while (left > 0 && at < texts.size()) {
            at += 1 + 2 * NumberLiteral.whole(texts.get((int) at)).orElse(texts.size());
            left--;
        }
        return left == 0 && at == texts.size() && at > 1;
    }

    @Override
    public ShopCells read(SizedRows rows) throws InputException {
        if (!hasRoutes(rows)) {
            throw rows.findings()
                    .failure(
                            rows.row(0).first(),
                            "each operation lists the machines that may do it, so this is a flexible job shop, which Flowshop does not solve");
        }
        requireOneRoute(routes(rows).cells(rows.machines()), rows.findings());
        rows.findings()
                .leftOut(
                        rows.rows().subList(rows.jobs(), rows.count()),
                        "the one route of all jobs, and what follows it");
        return rows.range(0, rows.jobs()).running(Setting.JobsIn.ROWS).times();
    }

    /** Each job must name the machines by number in their order, from 0 or from 1. */
    static void requireOneRoute(List<List<Cell>> routes, Findings findings) throws InputException {
        long first = routes.get(0).stream().anyMatch(cell -> cell.magnitude() == 0) ? 0 : 1;
        boolean areRoutes = routes.stream().allMatch(JobShopLayout::isRoute);
        for (List<Cell> route : routes) {
            for (int k = 0; k < route.size(); k++) {
                Cell number = route.get(k);
                if (areRoutes && number.magnitude() != routes.get(0).get(k).magnitude()) {
                    throw findings.failure(
                            number,
                            "this job takes another route than the first, so this is a job shop, which Flowshop does not solve;"
                                    + " in a flow shop, every job visits the machines in the same order");
                }
                if (!areRoutes && number.magnitude() != first + k) {
                    throw findings.failure(
                            number,
                            "expected the machine number " + (first + k) + " here, not " + number.quoted()
                                    + "; in a flow shop, every job visits each machine once and in the same order");
                }
            }
        }
    }
}
