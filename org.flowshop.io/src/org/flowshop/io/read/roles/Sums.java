package org.flowshop.io.read.roles;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowshop.io.read.table.Column;

/** Tells whether a cell holds a sum, however its parts were rounded. */
final class Sums {
    /** With fewer numbers than these, a sum or a scale may be chance. */
    static final int SURE = 3;

    /** Rounding explains no larger share of a sum. */
    private static final double MOST_ROUNDING = 0.03;

    private static final double BINARY_NOISE = 1e-9;
    private static final Pattern DECIMALS = Pattern.compile("\\d{1,15}[.,](\\d{1,20})");

    private Sums() {}

    static double across(List<Column> columns, int row) {
        return columns.stream().mapToDouble(column -> column.magnitude(row)).sum();
    }

    static boolean shows(Column column, int row, double sum, int parts) {
        double shown = column.magnitude(row);
        double error = Math.abs(sum - shown);
        return error <= BINARY_NOISE * shown
                || error <= MOST_ROUNDING * shown && error <= rounding(column.text(row), parts);
    }

    /** Each part, and the sum, may be off by half of its last decimal. */
    private static double rounding(String total, int parts) {
        Matcher number = DECIMALS.matcher(total);
        return number.matches()
                ? (parts + 1) / (2 * Math.pow(10, number.group(1).length()))
                : 0;
    }
}
