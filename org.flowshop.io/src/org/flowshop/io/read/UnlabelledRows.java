package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Leaves out the rows of a table that only their numbers show to be no jobs. */
final class UnlabelledRows {
    private UnlabelledRows() {}

    /** The table without rows that have no name and no time, that number the stations, or that are the sum of others. */
    static Table without(Table whole, List<Integer> times, OptionalInt names, Findings findings) {
        List<Integer> unused = IntStream.range(0, whole.rows())
                .filter(row -> isUnused(whole, row, times, names))
                .boxed()
                .toList();
        Table table = unused.size() < whole.rows() ? leaveOut(whole, unused, "unused", findings) : whole;
        IntPredicate isUnnamed =
                row -> names.isPresent() && table.cell(row, names.getAsInt()).isEmpty();
        int last = table.rows() - 1;
        List<Integer> sums = new ArrayList<>();
        int block = 0;
        for (int row = 0; row <= last; row++) {
            if (isUnnamed.test(row) || row == last && last >= Sums.SURE && times.size() >= Sums.SURE) {
                boolean isSum = row == 0
                        ? last >= 2
                                && addsAll(
                                        table,
                                        times,
                                        IntStream.rangeClosed(1, last).boxed().toList(),
                                        0)
                        : row - block >= 2
                                        && addsAll(
                                                table,
                                                times,
                                                IntStream.range(block, row)
                                                        .boxed()
                                                        .toList(),
                                                row)
                                || row == last
                                        && last >= 2
                                        && (addsAll(table, times, others(last, sums), row)
                                                || isUnnamed.test(row)
                                                        && !isUnnamed.test(0)
                                                        && exceeds(table, times, others(last, sums), row));
                if (isSum) {
                    sums.add(row);
                }
                block = row + 1;
            }
        }
        if (sums.isEmpty() && last > 0 && isUnnamed.test(0) && !isUnnamed.test(1) && isEvenlyRising(table, times)) {
            return leaveOut(table, List.of(0), "the numbers of the machines", findings);
        }
        return leaveOut(table, sums, "totals", findings);
    }

    private static List<Integer> others(int rows, List<Integer> sums) {
        Set<Integer> excluded = Set.copyOf(sums);
        return IntStream.range(0, rows)
                .filter(row -> !excluded.contains(row))
                .boxed()
                .toList();
    }

    private static boolean addsAll(Table table, List<Integer> times, List<Integer> rows, int total) {
        return times.stream().anyMatch(column -> Sums.roughly(table.cell(total, column)) > 0)
                && times.stream()
                        .allMatch(column -> Sums.addsUp(
                                rows.stream().map(row -> table.cell(row, column)), 1, table.cell(total, column)));
    }

    /** Totals over whole lots are more than the sums of the times for a piece. */
    private static boolean exceeds(Table table, List<Integer> times, List<Integer> rows, int total) {
        return times.stream()
                .allMatch(column -> Sums.roughly(table.cell(total, column))
                        > 2
                                * rows.stream()
                                        .mapToDouble(row -> Sums.roughly(table.cell(row, column)))
                                        .sum());
    }

    /** A form numbers its lines in advance, and its formulas show 0. */
    private static boolean isUnused(Table table, int row, List<Integer> times, OptionalInt names) {
        boolean isUnnamed =
                names.isPresent() && table.cell(row, names.getAsInt()).isEmpty();
        return times.stream()
                        .map(column -> table.cell(row, column))
                        .allMatch(cell ->
                                cell.isEmpty() || isUnnamed && cell.text().equals("0"))
                && IntStream.range(0, table.columns())
                        .allMatch(column -> Sums.roughly(table.cell(row, column)) == 0
                                || column == 0
                                        && NumberLiteral.isWhole(
                                                table.cell(row, 0).text()));
    }

    private static boolean isEvenlyRising(Table table, List<Integer> times) {
        double step = Sums.roughly(table.cell(0, times.get(0)));
        return times.size() >= Sums.SURE
                && (step == 1 || step == 10)
                && IntStream.range(0, times.size())
                        .allMatch(i -> Sums.roughly(table.cell(0, times.get(i))) == step * (i + 1));
    }

    private static Table leaveOut(Table table, List<Integer> rows, String what, Findings findings) {
        Totals.tell(table, rows, what, findings);
        return table.withoutRows(Set.copyOf(rows));
    }
}
