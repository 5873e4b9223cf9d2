package org.flowshop.io.read.roles;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowshop.io.read.cell.Cell;

/** Tells whether a cell holds a sum, however its parts were rounded. */
final class Sums {
    /** With fewer numbers than these, a sum or a scale may be chance. */
    static final int SURE = 3;

    /** Rounding explains no larger share of a sum. */
    private static final double MOST_ROUNDING = 0.03;

    private static final double BINARY_NOISE = 1e-9;
    private static final Pattern DECIMALS = Pattern.compile("\\d{1,15}[.,](\\d{1,20})");

    private Sums() {}

    static boolean shows(Cell total, double sum, int parts) {
        double shown = total.magnitude();
        Matcher number = DECIMALS.matcher(total.text());
        double rounding = number.matches()
                ? Math.min(
                        MOST_ROUNDING * shown,
                        (parts + 1) / (2 * Math.pow(10, number.group(1).length())))
                : 0;
        return Math.abs(sum - shown) <= Math.max(rounding, BINARY_NOISE * shown);
    }
}
