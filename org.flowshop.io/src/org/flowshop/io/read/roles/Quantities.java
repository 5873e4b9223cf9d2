package org.flowshop.io.read.roles;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.table.Table;

/** Says whether a quantity multiplies the times, and doubts it where the times already grow with the quantity. */
public final class Quantities {
    /** From this correlation up, over so many rows, times are hardly per piece. */
    private static final double PROPORTIONAL = 0.9;

    private static final int FEWEST_ROWS = 4;

    private Quantities() {}

    public static void review(Table table, Columns columns, List<Integer> times, ReadOptions options, Findings findings)
            throws InputException {
        OptionalInt quantity = columns.find(Role.QUANTITY);
        if (quantity.isEmpty() || options.has(Setting.TIMES_PER)) {
            return;
        }
        Choice perPiece = Setting.TIMES_PER.to("piece");
        Choice perOrder = Setting.TIMES_PER.to("order");
        for (int column : times) {
            if (Term.PER_ORDER.matches(table.title(column))) {
                throw findings.failure(
                        table.header().get(column),
                        "these times are for the whole lot, but a quantity would multiply them",
                        perOrder,
                        perPiece);
            }
        }
        boolean isStated = times.stream().anyMatch(column -> Term.PER_PIECE.matches(table.title(column)));
        if (!isStated && growWith(table, quantity.getAsInt(), times)) {
            findings.warn(
                    table.header().get(quantity.getAsInt()),
                    "multiplied the times by " + PlainText.quoted(table.label(quantity.getAsInt()))
                            + ", although they already grow with it",
                    perPiece,
                    perOrder);
        } else {
            findings.note("took the times to be per piece", perOrder);
        }
    }

    private static boolean growWith(Table table, int quantity, List<Integer> times) {
        double[] pieces =
                centred(table.cells(quantity).mapToDouble(Cell::magnitude).toArray());
        double[] work = centred(table.eachRow()
                .mapToDouble(row -> times.stream()
                        .mapToDouble(column -> table.cell(row, column).magnitude())
                        .sum())
                .toArray());
        return table.rows() >= FEWEST_ROWS
                && dot(pieces, work) / Math.sqrt(dot(pieces, pieces) * dot(work, work)) >= PROPORTIONAL;
    }

    private static double[] centred(double[] values) {
        double mean = DoubleStream.of(values).sum() / values.length;
        return DoubleStream.of(values).map(value -> value - mean).toArray();
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}
