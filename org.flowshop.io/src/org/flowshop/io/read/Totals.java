package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;

/** Leaves out the rows of a table whose labels show that they are no jobs: totals, and figures about the machines. */
final class Totals {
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
            Pattern.compile("(?:grand |sub ?)?(?!sum (?!of))" + WORD + " .*|.* (?:sub ?)?" + WORD + "|gesamt.*");
    private static final Pattern IF_SUM = Pattern.compile("all(?: \\p{L}+)?|overall|load|work content|busy time");
    private static final Pattern MACHINE_FIGURE = Pattern.compile(
            "(?:machine |daily |weekly |available )?(?:capacity|kapazitat|utili[sz]ation|auslastung|efficiency|oee|availability|operators|headcount"
                    + "|(?:hourly |labou?r )?rate|cost per \\w+|available (?:time|hours|minutes)|shift length|available from|(?:no of |number of )machines|idle(?: time)?|takt time"
                    + "|(?:set ?up|change ?over)s?(?: times?)?|rustzeit(?:en)?)(?: (?:per|in|min|mins|minutes|h|hrs|hours|day|week|shift|eur|usd))*+");

    private enum Kind {
        JOB,
        TOTAL,
        /** "Total Energies" may be a customer. */
        PERHAPS_TOTAL,
        /** Only its numbers can show that "Load" is a total. */
        IF_SUM,
        /** "Max" may be a customer too. */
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
        if (text.isEmpty() || NumberLiteral.isValue(text)) {
            return Kind.JOB;
        }
        String key = Words.key(text);
        if (TOTAL.matcher(key).matches()) {
            return Kind.TOTAL;
        }
        if (PERHAPS_TOTAL.matcher(key).matches()) {
            return Kind.PERHAPS_TOTAL;
        }
        if (IF_SUM.matcher(key).matches()) {
            return Kind.IF_SUM;
        }
        if (MACHINE_FIGURE.matcher(key).matches()) {
            return Kind.FIGURE;
        }
        return key.startsWith("m") && key.matches("(?:min|max)(?:imum)?") ? Kind.EXTREME : Kind.JOB;
    }

    /** The table without rows whose label says that they are no jobs. Among operations, "Setup" may be a machine. */
    static Table withoutLabelledRows(Table table, boolean hasJobRows, Findings findings) throws InputException {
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
                        case IF_SUM -> sumsUp(table, block, row);
                        case EXTREME -> row > lastJob && row >= table.rows() - FOOT && bounds(table, lastJob, row);
                        default -> false;
                    };
            if (isTotal || kinds.get(row) == Kind.FIGURE && hasJobRows) {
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
            Kind kind = NumberLiteral.isWhole(text) ? Kind.JOB : known.computeIfAbsent(text, Totals::kind);
            if (isFirst
                    ? kind != Kind.JOB
                    : kind == Kind.TOTAL && !Words.key(text).matches("average|avg|mean|median")) {
                return isFirst || NumberLiteral.isWhole(table.cell(row, 0).text()) ? kind : Kind.IF_SUM;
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

    static void tell(Table table, List<Integer> rows, String what, Findings findings) {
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
