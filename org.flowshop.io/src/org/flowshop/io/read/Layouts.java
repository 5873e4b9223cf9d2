package org.flowshop.io.read;

import java.util.Optional;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.solver.Shop;

/** Hands a grid to the reader of its layout. */
final class Layouts {
    private Layouts() {}

    static Reading read(String name, Grid whole, ReadOptions given, Findings findings) throws InputException {
        Grid grid = DelimitedText.unpacked(whole, given, findings.source());
        ReadOptions options = Captions.withDirection(given, grid.rows(), findings);
        if (grid.rows().stream()
                .limit(100)
                .anyMatch(row ->
                        row.text(0).startsWith("job") && row.toString().matches("job \\S+( \\S+)? ?\\[ ?[\\d(].*"))) {
            throw findings.failure(
                    grid.rows().get(0).first(),
                    "this looks like the Flow Shop language; give the file the extension .fshop");
        }
        if (grid.rows().stream().allMatch(row -> row.values() == 0)) {
            Cell start = grid.rows().isEmpty()
                    ? new Cell("", 1, 1)
                    : grid.rows().get(0).first();
            throw findings.failure(
                    start,
                    (grid.rows().isEmpty() ? "the file is empty" : "there are no times in this file")
                            + "; give each job a row and each machine a column");
        }
        Optional<SizeLine> found = SizeLine.find(grid, options, findings);
        if (found.isEmpty()) {
            return readTable(name, grid, options, findings);
        }
        SizeLine size = found.get();
        findings.requireSize(size.cell(), size.jobs(), size.machines());
        Grid rest = grid.withRows(size.rest());
        if (options.ignoredColumns().isEmpty() && Matrix.isBare(size)) {
            return new Matrix(rest, size, options, findings).read(name);
        }
        Reading reading = readTable(name, rest, size.orient(options), findings);
        Shop shop = reading.shop();
        if (shop.jobs().size() != size.jobs()
                || options.ignoredColumns().isEmpty() && shop.machines().size() != size.machines()) {
            throw findings.failure(
                    size.cell(),
                    size.claim() + ", but the table has "
                            + Figures.count(shop.jobs().size(), "job") + " and "
                            + Figures.count(shop.machines().size(), "machine") + "; mend one of them");
        }
        return reading;
    }

    /** Under Taillard's heading, the first numbers are always the size. */
    static Reading readTaillard(String name, Grid grid, ReadOptions options, Findings findings) throws InputException {
        Optional<SizeLine> size = SizeLine.first(grid.rows());
        if (size.isEmpty()) {
            throw findings.failure(
                    grid.rows().get(0).first(),
                    "the line below this heading must start with the numbers of jobs and machines");
        }
        findings.requireSize(size.get().cell(), size.get().jobs(), size.get().machines());
        return new Matrix(grid, size.get(), options, findings).read(name);
    }

    private static Reading readTable(String name, Grid grid, ReadOptions given, Findings findings)
            throws InputException {
        TableFinder finder = new TableFinder(grid, given, findings);
        Table table = SideTable.without(finder.find(), findings);
        ReadOptions options = Captions.withUnit(given, finder.captions(), findings);
        Amounts amounts = new Amounts(grid, options, findings);
        Optional<OperationColumns> operations = OperationColumns.of(table, options);
        if (operations.isPresent()) {
            return new OperationRows(table, operations.get(), options, findings).read(name, amounts);
        }
        return new JobRows(Orientation.jobsDown(table, options, findings), options, findings).read(name, amounts);
    }
}
