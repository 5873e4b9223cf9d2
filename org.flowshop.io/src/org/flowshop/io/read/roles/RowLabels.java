package org.flowshop.io.read.roles;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.table.RowFilter;
import org.flowshop.io.read.table.Table;

/** Finds the rows of a table whose labels show that they are no jobs: totals, and figures about the machines. */
public final class RowLabels {
    /** A row's label stands in one of its first columns. */
    private static final int LABELS = 3;

    /** Statistics stand in the last few rows. */
    private static final int FOOT = 8;

    /** What a label may mean, the surest first. */
    private static final List<Term> KINDS =
            List.of(Term.TOTAL, Term.MACHINE_COUNT, Term.MACHINE_FIGURE, Term.PERHAPS_TOTAL, Term.IF_SUM, Term.EXTREME);

    private static final Term JOB = Term.JOB_LABEL;

    private final Table table;
    private final RowFilter filter;
    private final List<Term> kinds;

    public RowLabels(Table table, RowFilter filter) {
        this.table = table;
        this.filter = filter;
        Map<String, Term> known = new HashMap<>();
        kinds = table.eachRow()
                .mapToObj(row -> filter.keeps(table, row) ? JOB : kind(row, known))
                .toList();
    }

    /** Only a row's first text can say more than "Total". */
    private Term kind(int row, Map<String, Term> known) {
        boolean isFirst = true;
        for (int column = 0; column < table.columns() && (isFirst || column < LABELS); column++) {
            String text = table.text(row, column);
            Term kind =
                    text.isEmpty() || NumberLiteral.isValue(text) ? JOB : known.computeIfAbsent(text, RowLabels::kind);
            if (isFirst ? kind != JOB : kind == Term.TOTAL && !Term.STATISTIC.matches(text)) {
                return isFirst || NumberLiteral.isWhole(table.text(row, 0)) ? kind : Term.IF_SUM;
            }
            isFirst &= text.isEmpty();
        }
        return JOB;
    }

    private static Term kind(String label) {
        return KINDS.stream().filter(term -> term.matches(label)).findFirst().orElse(JOB);
    }

    /** The row that counts the machines of each stage. */
    public OptionalInt machineCounts() {
        return table.eachRow()
                .filter(row -> kinds.get(row) == Term.MACHINE_COUNT)
                .findFirst();
    }

    /** The table without them. Among operations, "Setup" may be a machine, so figures are sought only among jobs. */
    public Table without(boolean hasJobRows) throws InputException {
        int lastJob = kinds.lastIndexOf(JOB);
        Set<Integer> totals = new TreeSet<>();
        int block = 0;
        for (int row = 0; row < table.rows(); row++) {
            boolean isTotal =
                    switch (kinds.get(row)) {
                        case TOTAL -> true;
                        case PERHAPS_TOTAL -> row > lastJob || sumsUp(block, row);
                        case IF_SUM -> sumsUp(block, row);
                        case EXTREME ->
                            row > lastJob && lastJob > 0 && row >= table.rows() - FOOT && bounds(lastJob, row);
                        default -> false;
                    };
            if (isTotal) {
                totals.add(row);
            }
            block = kinds.get(row) == JOB ? block : row + 1;
        }
        List<Integer> figures = table.rowsWhere(
                row -> hasJobRows && (kinds.get(row) == Term.MACHINE_FIGURE || kinds.get(row) == Term.MACHINE_COUNT));
        Map<Integer, String> under = new TreeMap<>();
        underTotals(List.copyOf(totals))
                .forEach(row -> under.put(row, "it stands after the totals and is named unlike the jobs"));
        filter.note(table, totals, "totals");
        filter.note(
                table,
                figures.stream()
                        .filter(row -> row != machineCounts().orElse(-1))
                        .toList(),
                "figures about the machines");
        filter.warn(table, under);
        return filter.without(
                table,
                Stream.of(totals, figures, under.keySet())
                        .flatMap(Collection::stream)
                        .toList());
    }

    /** The few rows after a table's one total, unless they are named like the jobs. */
    private List<Integer> underTotals(List<Integer> totals) {
        int total = totals.isEmpty() ? 0 : totals.get(0);
        boolean endsJobs =
                kinds.subList(0, total).contains(JOB) && table.rows() - total <= FOOT && kinds.get(total) == Term.TOTAL;
        if (!endsJobs
                || Term.key(table.text(total, 0)).startsWith("sub")
                || kinds.subList(total, totals.get(totals.size() - 1)).contains(JOB)) {
            return List.of();
        }
        Set<String> series = IntStream.range(0, total)
                .mapToObj(row -> RowShapes.series(table.text(row, 0)))
                .collect(Collectors.toSet());
        series.remove(RowShapes.WORDS);
        return table.rowsWhere(
                row -> row > total && kinds.get(row) == JOB && !series.contains(RowShapes.series(table.text(row, 0))));
    }

    private List<Integer> numbers(int row) {
        return table.columnsWhere(column -> table.cell(row, column).magnitude() > 0);
    }

    private DoubleStream above(int from, int to, int column) {
        return IntStream.range(from, to)
                .mapToObj(row -> table.cell(row, column))
                .filter(Cell::isGiven)
                .mapToDouble(Cell::magnitude);
    }

    private boolean sumsUp(int from, int row) {
        List<Integer> numbers = numbers(row);
        return 2
                        * numbers.stream()
                                .filter(column -> Sums.shows(
                                        table.cell(row, column),
                                        above(from, row, column).sum(),
                                        row - from))
                                .count()
                > numbers.size();
    }

    /** Whether each of a row's numbers is its column's least, or each is its greatest. */
    private boolean bounds(int lastJob, int row) {
        Predicate<Function<DoubleStream, OptionalDouble>> isAll =
                extreme -> numbers(row).stream().allMatch(column -> extreme.apply(above(0, lastJob + 1, column))
                        .equals(OptionalDouble.of(table.cell(row, column).magnitude())));
        return isAll.test(DoubleStream::min) || isAll.test(DoubleStream::max);
    }
}
