package org.flowshop.io.read;

import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether cells add up, whatever the decimal mark and however they were rounded. */
final class Sums {
    /** With fewer numbers than these, a sum may be chance. */
    static final int SURE = 3;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}(?:[.,](\\d{1,20}))?");

    private Sums() {}

    /** Whether a cell is a multiple of the sum of others. */
    static boolean addsUp(Stream<Cell> parts, double factor, Cell total) {
        double whole = roughly(total);
        if (Double.isNaN(whole)) {
            return false;
        }
        DoubleSummaryStatistics values = parts.mapToDouble(Sums::roughly).summaryStatistics();
        Matcher number = NUMBER.matcher(total.text());
        double rounding = number.matches() && number.group(1) != null
                ? Math.min(
                        0.03 * whole,
                        (values.getCount() + 1)
                                / (2 * Math.pow(10, number.group(1).length())))
                : 0;
        return Math.abs(factor * values.getSum() - whole) <= Math.max(rounding, 1e-9 * whole);
    }

    /** A cell's number, in seconds if it has a unit; 0 if it is empty, and NaN for anything else. */
    static double roughly(Cell cell) {
        if (!Attributes.isGiven(cell)) {
            return 0;
        }
        if (NUMBER.matcher(cell.text()).matches()) {
            return Double.parseDouble(cell.text().replace(',', '.'));
        }
        return NumberLiteral.of(cell.text())
                .filter(written -> written.points().size() == 1
                        && written.unit().isPresent()
                        && written.points().get(0).matches("\\d+([.,]\\d+)?(e-\\d+)?"))
                .map(written -> Double.parseDouble(written.points().get(0).replace(',', '.'))
                        * written.unit().orElseThrow().seconds(WorkingHours.ALWAYS))
                .orElse(Double.NaN);
    }
}
