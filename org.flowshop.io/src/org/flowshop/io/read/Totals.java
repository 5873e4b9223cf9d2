package org.flowshop.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;

/** Recognises rows and columns of totals, by their labels or because they add up. */
final class Totals {
    /** With fewer numbers than these, a sum may be chance. */
    private static final int SURE = 3;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}([.,]\\d{1,20})?");

    private Totals() {}

    /** The table without rows whose label says that they are totals. */
    static Table withoutLabelledRows(Table table, Findings findings) throws InputException {
        Map<String, Boolean> known = new HashMap<>();
        Map<Boolean, List<Integer>> rows = IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.partitioningBy(row -> known.computeIfAbsent(label(table, row), Words::isSummary)));
        if (rows.get(false).isEmpty()) {
            throw findings.failure(table.cell(0, 0), "the table has only totals; give each job a row");
        }
        return without(table, rows.get(true), findings);
    }

    /** A row's first text, unless that is a number. */
    private static String label(Table table, int row) {
        return IntStream.range(0, table.columns())
                .mapToObj(column -> table.cell(row, column).text())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .filter(text -> !Written.isValue(text))
                .orElse("");
    }

    /** The table without its last row, if that is the sum of the others and has no name or many sums. */
    static Table withoutSumRow(Table table, List<Integer> times, boolean isUnnamed, Findings findings) {
        int last = table.rows() - 1;
        boolean sure = isUnnamed ? last >= 2 : last >= SURE && times.size() >= SURE;
        boolean adds = sure
                && times.stream()
                        .allMatch(column ->
                                addsUp(IntStream.rangeClosed(0, last).mapToObj(row -> table.cell(row, column))));
        return adds && !times.isEmpty() ? without(table, List.of(last), findings) : table;
    }

    /** Whether the last of the columns is the sum of the others in every row. */
    static boolean endsInSums(Table table, List<Integer> times) {
        return times.size() > 2
                && table.rows() >= SURE
                && IntStream.range(0, table.rows())
                        .allMatch(row -> addsUp(times.stream().map(column -> table.cell(row, column))));
    }

    private static boolean addsUp(Stream<Cell> cells) {
        double[] values = cells.mapToDouble(Totals::roughly).toArray();
        double total = values[values.length - 1];
        return total > 0 && Math.abs(DoubleStream.of(values).sum() - 2 * total) < 1e-9 * total;
    }

    private static double roughly(Cell cell) {
        if (!Attributes.isGiven(cell)) {
            return 0;
        }
        return NUMBER.matcher(cell.text()).matches()
                ? Double.parseDouble(cell.text().replace(',', '.'))
                : Double.NaN;
    }

    private static Table without(Table table, List<Integer> rows, Findings findings) {
        if (rows.isEmpty()) {
            return table;
        }
        List<String> places = rows.stream()
                .map(row -> table.cell(row, 0))
                .map(cell -> String.valueOf(table.isTurned() ? cell.column() : cell.line()))
                .toList();
        findings.note("left out " + (table.isTurned() ? "column" : "row") + (rows.size() > 1 ? "s " : " ")
                + Findings.listed(places) + " as totals");
        Set<Integer> dropped = Set.copyOf(rows);
        return table.withRows(IntStream.range(0, table.rows())
                .filter(row -> !dropped.contains(row))
                .toArray());
    }
}
