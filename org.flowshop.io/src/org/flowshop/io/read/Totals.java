package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;

/** Leaves out the rows of a table that are no jobs: totals, figures about the machines, and a form's unused lines. */
final class Totals {
    /** With fewer numbers than these, a sum may be chance. */
    static final int SURE = 3;

    /** A row's label stands in one of its first columns. */
    private static final int LABELS = 3;

    /** Statistics stand in the last few rows. */
    private static final int FOOT = 8;

    private static final String WORD =
            "(?:totals?|sums?|summe|gesamt|suma|razem|somme|totale|totaal|итого|всего|合计|合計|总计|합계|σ)";
    private static final Pattern TOTAL = Pattern.compile(
            "(?:grand |sub ?|row |column |job |machine )?" + WORD
                    + "(?: (?:of |per |in )?(?:times?|load|work|machine|job|all|hours|hrs|h|minutes|mins?|processing time))*+"
                    + "|(?:gesamt|zwischen)(?:summe|zeit|dauer|ergebnis)|average|avg|mean|mittelwert|median|std ?dev|standard deviation|machine load|workload");
    private static final Pattern PERHAPS_TOTAL =
            Pattern.compile("(?:grand |sub ?)?" + WORD + " .*|.* (?:sub ?)?" + WORD + "|gesamt.*");
    private static final Pattern MACHINE_FIGURE = Pattern.compile(
            "(?:machine |daily |weekly |available )?(?:capacity|kapazitat|utili[sz]ation|auslastung|efficiency|oee|availability|operators|headcount"
                    + "|(?:hourly |labou?r )?rate|cost per \\w+|available (?:time|hours|minutes)|shift length|idle(?: time)?|takt time"
                    + "|(?:set ?up|change ?over)s?(?: times?)?|rustzeit(?:en)?)(?: (?:per|in|min|mins|minutes|h|hrs|hours|day|week|shift|eur|usd))*+");

    private enum Kind {
        JOB,
        TOTAL,
        /** "Total Energies" may be a customer. */
        PERHAPS_TOTAL,
        /** So may "Max". */
        EXTREME,
        FIGURE
    }

    private Totals() {}

    /** Whether a column's header says that it sums up. */
    static boolean isLabel(String text) {
        Kind kind = kind(text);
        return kind == Kind.TOTAL || kind == Kind.PERHAPS_TOTAL;
    }

    private static Kind kind(String text) {
        if (text.isEmpty() || Written.isValue(text)) {
            return Kind.JOB;
        }
        String key = Words.key(text);
        if (TOTAL.matcher(key).matches()) {
            return Kind.TOTAL;
        }
        if (PERHAPS_TOTAL.matcher(key).matches()) {
            return Kind.PERHAPS_TOTAL;
        }
        if (MACHINE_FIGURE.matcher(key).matches()) {
            return Kind.FIGURE;
        }
        return key.startsWith("m") && key.matches("(?:min|max)(?:imum)?") ? Kind.EXTREME : Kind.JOB;
    }

    /** The table without rows whose label says that they are no jobs. */
    static Table withoutLabelledRows(Table table, Findings findings) throws InputException {
        Map<String, Kind> known = new HashMap<>();
        List<Kind> kinds = IntStream.range(0, table.rows())
                .mapToObj(row -> kind(table, row, known))
                .toList();
        int lastJob = kinds.lastIndexOf(Kind.JOB);
        List<Integer> totals = new ArrayList<>();
        List<Integer> figures = new ArrayList<>();
        int block = 0;
        for (int row = 0; row < table.rows(); row++) {
            boolean isTotal =
                    switch (kinds.get(row)) {
                        case TOTAL -> true;
                        case PERHAPS_TOTAL -> row > lastJob || sumsUp(table, block, row);
                        case EXTREME -> row > lastJob && row >= table.rows() - FOOT && bounds(table, lastJob, row);
                        default -> false;
                    };
            if (isTotal || kinds.get(row) == Kind.FIGURE) {
                (isTotal ? totals : figures).add(row);
            }
            block = kinds.get(row) == Kind.JOB ? block : row + 1;
        }
        List<Integer> under = underTotals(table, kinds, totals);
        if (totals.size() + figures.size() == table.rows()) {
            throw findings.failure(table.cell(0, 0), "the table has only totals; give each job a row");
        }
        tell(table, totals, "totals", findings);
        tell(table, figures, "figures about the machines", findings);
        tell(table, under, "figures after the totals; a job belongs before them", findings);
        return table.withoutRows(
                Stream.of(totals, figures, under).flatMap(List::stream).collect(Collectors.toSet()));
    }

    /** Only a row's first text can say more than "Total". */
    private static Kind kind(Table table, int row, Map<String, Kind> known) {
        boolean isFirst = true;
        for (int column = 0; column < table.columns() && (isFirst || column < LABELS); column++) {
            String text = table.cell(row, column).text();
            Kind kind = Written.isWhole(text) ? Kind.JOB : known.computeIfAbsent(text, Totals::kind);
            if (isFirst
                    ? kind != Kind.JOB
                    : kind == Kind.TOTAL && !Words.key(text).matches("average|avg|mean|median")) {
                return kind;
            }
            isFirst &= text.isEmpty();
        }
        return Kind.JOB;
    }

    /** The few rows after a table's one total, unless they are named like the jobs. */
    private static List<Integer> underTotals(Table table, List<Kind> kinds, List<Integer> totals) {
        int total = totals.isEmpty() ? 0 : totals.get(0);
        if (total == 0
                || kinds.subList(0, total).indexOf(Kind.JOB) < 0
                || table.rows() - total > FOOT
                || kinds.get(total) != Kind.TOTAL
                || Words.key(table.cell(total, 0).text()).startsWith("sub")
                || kinds.subList(total, totals.get(totals.size() - 1)).contains(Kind.JOB)) {
            return List.of();
        }
        Set<String> shapes =
                IntStream.range(0, total).mapToObj(row -> shape(table, row)).collect(Collectors.toSet());
        return IntStream.range(total, table.rows())
                .filter(row -> kinds.get(row) == Kind.JOB && !shapes.contains(shape(table, row)))
                .boxed()
                .toList();
    }

    private static String shape(Table table, int row) {
        String name = table.cell(row, 0).text();
        return name.length() == 1 ? "" : name.replaceAll("\\d", "");
    }

    private static IntStream numbers(Table table, int row) {
        return IntStream.range(0, table.columns()).filter(column -> Sums.roughly(table.cell(row, column)) > 0);
    }

    private static boolean sumsUp(Table table, int from, int row) {
        return 2
                        * numbers(table, row)
                                .filter(column -> adds(table, from, row, row, column))
                                .count()
                > numbers(table, row).count();
    }

    private static boolean adds(Table table, int from, int to, int total, int column) {
        return Sums.addsUp(
                IntStream.range(from, to).mapToObj(row -> table.cell(row, column)), 1, table.cell(total, column));
    }

    /** Whether each of a row's numbers is its column's least, or each is its greatest. */
    private static boolean bounds(Table table, int lastJob, int row) {
        return lastJob > 0
                && IntStream.of(-1, 1)
                        .anyMatch(sign -> numbers(table, row).allMatch(column -> IntStream.rangeClosed(0, lastJob)
                                .mapToObj(job -> table.cell(job, column))
                                .filter(Attributes::isGiven)
                                .mapToDouble(cell -> sign * Sums.roughly(cell))
                                .max()
                                .equals(OptionalDouble.of(sign * Sums.roughly(table.cell(row, column))))));
    }

    /** The table without rows that have no name and no time, that number the stations, or that are the sum of others. */
    static Table withoutUnlabelledRows(Table whole, List<Integer> times, OptionalInt names, Findings findings) {
        List<Integer> unused = IntStream.range(0, whole.rows())
                .filter(row -> isUnused(whole, row, times, names))
                .boxed()
                .toList();
        Table table = unused.size() < whole.rows() ? without(whole, unused, "unused", findings) : whole;
        IntPredicate isUnnamed =
                row -> names.isPresent() && table.cell(row, names.getAsInt()).isEmpty();
        int last = table.rows() - 1;
        List<Integer> sums = new ArrayList<>();
        int block = 0;
        for (int row = 0; row <= last; row++) {
            if (isUnnamed.test(row) || row == last && last >= SURE && times.size() >= SURE) {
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
                                || row == last && last >= 2 && addsAll(table, times, others(last, sums), row);
                if (isSum) {
                    sums.add(row);
                }
                block = row + 1;
            }
        }
        if (sums.isEmpty() && last > 0 && isUnnamed.test(0) && !isUnnamed.test(1) && isEvenlyRising(table, times)) {
            return without(table, List.of(0), "the numbers of the machines", findings);
        }
        return without(table, sums, "totals", findings);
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
                                        && Written.isWhole(table.cell(row, 0).text()));
    }

    private static boolean isEvenlyRising(Table table, List<Integer> times) {
        double step = Sums.roughly(table.cell(0, times.get(0)));
        return times.size() >= SURE
                && (step == 1 || step == 10)
                && IntStream.range(0, times.size())
                        .allMatch(i -> Sums.roughly(table.cell(0, times.get(i))) == step * (i + 1));
    }

    private static Table without(Table table, List<Integer> rows, String what, Findings findings) {
        tell(table, rows, what, findings);
        return table.withoutRows(Set.copyOf(rows));
    }

    private static void tell(Table table, List<Integer> rows, String what, Findings findings) {
        if (!rows.isEmpty()) {
            List<String> places = rows.stream()
                    .map(row -> table.cell(row, 0))
                    .map(cell -> String.valueOf(table.isTurned() ? cell.column() : cell.line()))
                    .toList();
            findings.note("left out " + (table.isTurned() ? "column" : "row") + (rows.size() > 1 ? "s " : " ")
                    + Findings.listed(places) + " as " + what);
        }
    }
}
