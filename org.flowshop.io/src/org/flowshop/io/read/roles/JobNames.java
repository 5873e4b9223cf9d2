package org.flowshop.io.read.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.table.Table;

/** Gives each job a name of its own. */
public final class JobNames {
    private JobNames() {}

    /**
     * Where an order has a row for each item, the table with both in the column of names. The user may choose the two.
     *
     * @param within what tells the rows of one job apart: nothing, or a row's machine
     */
    public static Table withItems(
            Table table, Columns columns, int names, IntFunction<String> within, Findings findings) {
        List<Integer> chosen = columns.all(Role.NAME).stream()
                .filter(column -> column != names)
                .toList();
        IntPredicate isItem = column -> column != names
                && Term.any(table.title(column), Term.PRODUCT_HEADER, Term.ITEM_NUMBER, Term.JOB_HEADER);
        List<Integer> items = chosen.isEmpty()
                ? columns.open().stream().filter(isItem::test).limit(10).toList()
                : chosen;
        if (items.isEmpty() || chosen.isEmpty() && !hasItems(table, names, items.get(0), within)) {
            return table;
        }
        int item = items.stream()
                .max(Comparator.comparingLong(
                        column -> distinct(table, row -> joined(table, row, names, column) + within.apply(row))))
                .orElseThrow();
        List<String> joined = new ArrayList<>();
        String order = "";
        for (int row = 0; row < table.rows(); row++) {
            order = table.text(row, names).isEmpty() && !table.text(row, item).isEmpty()
                    ? order
                    : table.text(row, names);
            joined.add((order + " " + table.text(row, item)).strip());
        }
        columns.assign(item, Role.NAME);
        findings.note("named each job by " + table.label(names) + " and " + table.label(item));
        return table.withTexts(names, joined::get);
    }

    /** An order's name repeats, or stands on the row of its first item only. */
    private static boolean hasItems(Table table, int names, int item, IntFunction<String> within) {
        Table named = table.withRows(row -> !table.text(row, names).isEmpty());
        boolean continues = Term.ORDER_HEADER.matches(table.title(names))
                && Term.PRODUCT_HEADER.matches(table.title(item))
                && table.eachRow()
                        .skip(1)
                        .anyMatch(row -> table.text(row, names).isEmpty()
                                && !table.text(row, item).isEmpty());
        long kinds = distinct(
                table,
                row -> table.text(row, names).isEmpty() ? "" : table.text(row, names) + "\n" + within.apply(row));
        return continues || kinds - (named.rows() < table.rows() ? 1 : 0) < named.rows();
    }

    private static String joined(Table table, int row, int names, int item) {
        return table.text(row, names) + "\n" + table.text(row, item) + "\n";
    }

    private static long distinct(Table table, IntFunction<String> key) {
        return table.eachRow().mapToObj(key).distinct().count();
    }

    /** The name of each row. A product, unlike an order, may be made twice. */
    public static List<String> of(Table table, OptionalInt column, boolean mayRepeat, Findings findings) {
        List<String> names = new ArrayList<>();
        List<String> given = new ArrayList<>();
        Map<String, Cell> seen = new HashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell cell = table.cell(row, column.orElse(0));
            String name = column.isEmpty() || cell.isEmpty() ? "J" + (row + 1) : cell.text();
            if (column.isPresent() && cell.isEmpty()) {
                given.add(name + " (" + cell.place() + ")");
            }
            int count = counts.merge(name, 1, Integer::sum);
            if (mayRepeat && count > 1) {
                name += " (" + count + ")";
                findings.note("numbered the jobs whose name repeats, as in 'Name (2)'");
            }
            Cell twin = seen.putIfAbsent(name, cell);
            if (twin != null) {
                findings.badCell(
                        cell,
                        "the job " + PlainText.quoted(name) + " is also in " + twin.place()
                                + ", so one needs another name",
                        Setting.NAMES.to("no"));
            }
            names.add(name);
        }
        if (!given.isEmpty()) {
            findings.note("gave names to jobs that have none: " + Findings.listed(given));
        }
        return names;
    }
}
