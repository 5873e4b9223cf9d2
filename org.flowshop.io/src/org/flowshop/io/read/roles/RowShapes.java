package org.flowshop.io.read.roles;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.table.RowFilter;
import org.flowshop.io.read.table.Spellings;
import org.flowshop.io.read.table.Table;

/** Finds the rows of a table that only their numbers and the form of their names show to be no jobs. */
public final class RowShapes {
    /** The series of all names that have no number and more than one letter. */
    static final String WORDS = "words";

    private static final String PERIOD = "period";
    private static final String UNNAMED = "";

    /** Figures about the machines stand in so many rows at either end. */
    private static final int EDGE = 3;

    /** A row whose every number is so many times the largest of its column, or the least, is hardly a job. */
    private static final int OTHER_SCALE = 3;

    /** The minutes of a shift are a multiple of this. */
    private static final int HALF_HOUR = 30;

    private static final int SHORTEST_SHIFT = 240;

    /** The jobs of one day or week are sought among so many rows. */
    private static final int LONGEST_PERIOD = 50;

    /** From minutes or seconds to hours, and from hours to minutes. */
    private static final double[] UNIT_FACTORS = {1 / 60.0, 1 / 3600.0, 60};

    private final Table table;
    private final List<Integer> times;
    private final OptionalInt quantity;
    private final boolean hasNames;
    private final List<String> series;
    private final Map<String, List<Integer>> bySeries;

    /** For each column of times, the sum of the rows before each. */
    private final double[][] before;

    private final Map<Integer, String> dropped = new TreeMap<>();
    private final Map<Integer, String> doubted = new TreeMap<>();

    private RowShapes(Table table, List<Integer> times, Columns columns) {
        this.table = table;
        this.times = times;
        quantity = columns.find(Role.QUANTITY);
        OptionalInt names = columns.find(Role.NAME);
        hasNames = names.isPresent();
        series = table.eachRow()
                .mapToObj(row -> hasNames ? rowSeries(table.text(row, names.getAsInt())) : WORDS)
                .toList();
        bySeries = table.eachRow().boxed().collect(Collectors.groupingBy(series::get));
        before = new double[times.size()][table.rows() + 1];
        for (int k = 0; k < times.size(); k++) {
            for (int row = 0; row < table.rows(); row++) {
                before[k][row + 1] =
                        before[k][row] + table.cell(row, times.get(k)).magnitude();
            }
        }
    }

    /** What the names of one series, such as J1 and J2 or A and B, have in common. */
    static String series(String name) {
        if (name.chars().anyMatch(Character::isDigit)) {
            return Spellings.key(name).replaceAll("\\d+", "0");
        }
        return name.isEmpty() ? UNNAMED : name.length() == 1 && name.charAt(0) < 128 ? "letter" : WORDS;
    }

    private static String rowSeries(String name) {
        return Term.PERIOD.matches(name) || NumberLiteral.isDate(name) ? PERIOD : series(name);
    }

    /** The table without unused rows, sums and figures about the machines. */
    public static Table without(Table whole, List<Integer> times, Columns columns, RowFilter filter)
            throws InputException {
        List<Integer> unused = whole.rowsWhere(row -> isUnused(whole, row, times, columns.find(Role.NAME)));
        Table table = whole;
        if (unused.size() < whole.rows()) {
            filter.note(whole, unused, "unused");
            table = filter.without(whole, unused);
        }
        table = new RowShapes(table, times, columns).without(RowShapes::findSums, filter);
        return new RowShapes(table, times, columns).without(RowShapes::findFigures, filter);
    }

    private Table without(Consumer<RowShapes> search, RowFilter filter) throws InputException {
        search.accept(this);
        // A sum without a name is how spreadsheets are written, and no guess.
        List<Integer> plain = dropped.keySet().stream()
                .filter(row -> series.get(row).equals(UNNAMED))
                .toList();
        List<Integer> all = List.copyOf(dropped.keySet());
        filter.note(table, plain, "totals or figures without a name");
        plain.forEach(dropped::remove);
        filter.warn(table, dropped);
        doubted.entrySet().stream()
                .limit(InputException.MOST_ERRORS)
                .forEach(doubt -> filter.doubt(table, doubt.getKey(), doubt.getValue()));
        return filter.without(table, all);
    }

    /** A form numbers its lines in advance, and its formulas show 0. */
    private static boolean isUnused(Table table, int row, List<Integer> times, OptionalInt names) {
        boolean isUnnamed =
                names.isPresent() && table.text(row, names.getAsInt()).isEmpty();
        IntPredicate isBlank = column ->
                table.cell(row, column).magnitude() == 0 || column == 0 && NumberLiteral.isWhole(table.text(row, 0));
        return times.stream()
                        .map(column -> table.text(row, column))
                        .allMatch(text -> text.isEmpty() || isUnnamed && text.equals("0"))
                && table.eachColumn().allMatch(isBlank);
    }

    private void findSums() {
        NavigableSet<Integer> sums = new TreeSet<>();
        double[] ofSums = new double[times.size()];
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            boolean isGrandTotal = row - sums.size() > 1 && shows(row, k -> before[k][at] - ofSums[k], row);
            if (isGrandTotal
                    || addsUp(row, sums.isEmpty() ? 0 : sums.last() + 1, row)
                    || addsUpWithinSeries(row)
                    || closesPeriod(row)) {
                sums.add(row);
                Arrays.setAll(ofSums, k -> ofSums[k] + value(at, k));
            }
        }
        Map<String, Long> counts = sums.stream().collect(Collectors.groupingBy(series::get, Collectors.counting()));
        for (int row : sums) {
            boolean isLast = row == table.rows() - 1;
            if (isNamedAsSum(row, counts.get(series.get(row)))
                    || !hasNames && isLast && Math.min(row, times.size()) >= Sums.SURE) {
                dropped.put(row, "its times are the sums of other rows");
            } else if (times.size() > 1 && (sums.last() == table.rows() - 1 || times.size() > Sums.SURE)) {
                doubted.put(row, "its times are the sums of other rows");
            }
        }
    }

    /** A job that is named like the others is never dropped, so all rows of its series must be sums. */
    private boolean isNamedAsSum(int row, long sumsInSeries) {
        String own = series.get(row);
        int size = bySeries.get(own).size();
        if (own.equals(UNNAMED) || own.equals(PERIOD) && 2 * size <= table.rows()) {
            return true;
        }
        boolean isAtEnd = row == 0 || row == table.rows() - 1;
        return sumsInSeries == size && times.size() > 1 && (size > 1 || isAtEnd && hasUsualSeries());
    }

    private boolean hasUsualSeries() {
        return bySeries.values().stream().anyMatch(rows -> 2 * rows.size() > table.rows());
    }

    /** Whether a day or a week adds up the rows just above it, where the one before is gone. */
    private boolean closesPeriod(int row) {
        return series.get(row).equals(PERIOD)
                && IntStream.range(Math.max(0, row - LONGEST_PERIOD), row - 1).anyMatch(from -> addsUp(row, from, row));
    }

    /** A subtotal stands under or over the rows up to the next of its kind. */
    private boolean addsUpWithinSeries(int row) {
        List<Integer> rows = bySeries.get(series.get(row));
        int at = Collections.binarySearch(rows, row);
        return addsUp(row, at == 0 ? 0 : rows.get(at - 1) + 1, row)
                || addsUp(row, row + 1, at + 1 < rows.size() ? rows.get(at + 1) : table.rows());
    }

    private boolean addsUp(int row, int from, int to) {
        int fewest = series.get(row).equals(PERIOD) ? 1 : 2;
        return to - from >= fewest && shows(row, k -> before[k][to] - before[k][from], to - from);
    }

    private boolean shows(int row, IntToDoubleFunction sum, int parts) {
        return IntStream.range(0, times.size())
                        .allMatch(k -> Sums.shows(table.cell(row, times.get(k)), sum.applyAsDouble(k), parts))
                && IntStream.range(0, times.size()).anyMatch(k -> value(row, k) > 0);
    }

    private double value(int row, int k) {
        return table.cell(row, times.get(k)).magnitude();
    }

    /** Looks at the first row, and then at the last few, each against the rows before it. */
    private void findFigures() {
        int rows = table.rows();
        if (rows > 1 && series.get(0).equals(UNNAMED) && !series.get(1).equals(UNNAMED) && numbersStations()) {
            dropped.put(0, "it numbers the machines");
        } else if (rows > Sums.SURE + 1) {
            judge(0, 1, Math.max(Sums.SURE + 1, rows - EDGE), false);
        }
        int from = dropped.size();
        int end = rows;
        for (int row = Math.max(from + 2, rows - EDGE); row < rows; row++) {
            judge(row, from, Math.min(end, row), true);
            end = dropped.containsKey(row) ? Math.min(end, row) : end;
        }
    }

    /** Holds a row against the jobs from one row up to another. */
    private void judge(int row, int from, int to, boolean isFoot) {
        String own = series.get(row);
        boolean isNumbered =
                !own.equals(WORDS) && !own.equals(UNNAMED) && bySeries.get(own).size() > 1;
        if (isNumbered || !hasNames || times.size() < 2) {
            return;
        }
        boolean isLarge = isBeyond(row, from, to, (value, job) -> value >= OTHER_SCALE * job);
        boolean isLast = row == table.rows() - 1 || dropped.containsKey(row - 1);
        if (isFoot && (isConvertedSum(row, from, to) || isSumOfLots(row, from, to))) {
            dropped.put(row, "its times are the sums of the jobs' in another unit, for whole lots or on average");
        } else if (isLarge
                && (own.equals(UNNAMED) && !series.get(from).equals(UNNAMED)
                        || isShiftLength(row) && to - from >= Sums.SURE)) {
            dropped.put(row, "it gives every machine far more time than any job takes");
        } else if (to - from >= Sums.SURE
                && (isLarge || isBeyond(row, from, to, (value, job) -> OTHER_SCALE * value <= job))) {
            doubted.put(row, "its times are far " + (isLarge ? "larger" : "smaller") + " than those of the other jobs");
        } else if (to - from >= Sums.SURE && (isLast || !isFoot) && isNamedUnlike(row, from, to)) {
            doubted.put(row, "it is named unlike the other jobs");
        }
    }

    private boolean isNamedUnlike(int row, int from, int to) {
        String usual = series.get(from);
        boolean isOdd = series.get(row).equals(WORDS) && !usual.equals(WORDS)
                || series.get(row).equals(PERIOD) && !usual.equals(PERIOD);
        return isOdd && series.subList(from, to).stream().allMatch(usual::equals);
    }

    private boolean isBeyond(int row, int from, int to, BiPredicate<Double, Double> test) {
        return IntStream.range(0, times.size())
                .allMatch(k -> value(row, k) > 0
                        && IntStream.range(from, to)
                                .allMatch(job -> value(job, k) == 0 || test.test(value(row, k), value(job, k))));
    }

    private boolean isShiftLength(int row) {
        return IntStream.range(0, times.size()).allMatch(k -> value(row, k) == value(row, 0))
                && value(row, 0) >= SHORTEST_SHIFT
                && value(row, 0) % HALF_HOUR == 0;
    }

    /** Whole numbers may be a mean by chance; decimals hardly. */
    private boolean isConvertedSum(int row, int from, int to) {
        boolean hasDecimals = IntStream.range(0, times.size()).anyMatch(k -> value(row, k) % 1 != 0);
        boolean jobsAreWhole = IntStream.range(0, times.size())
                .allMatch(k -> IntStream.range(from, to).allMatch(job -> value(job, k) % 1 == 0));
        DoubleStream mean = hasDecimals && jobsAreWhole ? DoubleStream.of(1.0 / (to - from)) : DoubleStream.empty();
        return DoubleStream.concat(DoubleStream.of(UNIT_FACTORS), mean)
                .anyMatch(factor -> shows(row, k -> factor * (before[k][to] - before[k][from]), 0));
    }

    private boolean isSumOfLots(int row, int from, int to) {
        IntToDoubleFunction sum = k -> IntStream.range(from, to)
                .mapToDouble(job ->
                        value(job, k) * table.cell(job, quantity.getAsInt()).magnitude())
                .sum();
        return quantity.isPresent()
                && DoubleStream.concat(DoubleStream.of(1), DoubleStream.of(UNIT_FACTORS))
                        .anyMatch(factor -> shows(row, k -> factor * sum.applyAsDouble(k), 0));
    }

    /** Whether the first row counts 1, 2, 3 or 10, 20, 30. */
    private boolean numbersStations() {
        double step = value(0, 0);
        return times.size() >= Sums.SURE
                && (step == 1 || step == 10)
                && IntStream.range(0, times.size()).allMatch(k -> value(0, k) == step * (k + 1));
    }
}
