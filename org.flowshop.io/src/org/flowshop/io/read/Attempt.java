package org.flowshop.io.read;

import java.util.List;
import java.util.Optional;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.report.Finding;
import org.flowshop.io.read.report.SheetView;
import org.flowshop.solver.Shop;

/**
 * What came of reading a shop, for a front that shows the sheet even where it cannot be read.
 *
 * @param findings with a shop, its notes and warnings; without one, the errors
 */
public record Attempt(Optional<Shop> shop, List<Finding> findings, boolean lacksDueDates, SheetView sheet) {
    /** Of a file that could not be opened. */
    public static Attempt of(InputException refusal) {
        List<Finding> errors = refusal.diagnostics().stream()
                .map(error -> new Finding(
                        Finding.Severity.ERROR, new Cell("", error.line(), error.column()), error.message(), List.of()))
                .toList();
        return new Attempt(Optional.empty(), errors, false, new SheetView());
    }
}
