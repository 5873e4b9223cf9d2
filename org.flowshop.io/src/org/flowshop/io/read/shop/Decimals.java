package org.flowshop.io.read.shop;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Separator;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.options.Setting.DecimalMark;
import org.flowshop.io.read.report.Findings;
import org.flowshop.solver.Limits;

/** Reads numbers by the decimal mark that a file's own numbers betray. Only the likes of 1,234 need it. */
final class Decimals {
    static final Choice POINT = Setting.DECIMAL.to("point");
    static final Choice COMMA = Setting.DECIMAL.to("comma");

    private static final int LONGEST = 60;
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");

    private final Grid grid;
    private final Optional<DecimalMark> chosen;
    private final Findings findings;
    private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
    private boolean hasWarned;

    Decimals(Grid grid, ReadOptions options, Findings findings) {
        this.grid = grid;
        this.findings = findings;
        chosen = options.get(Setting.DECIMAL, DecimalMark.class);
    }

    boolean isChosen() {
        return chosen.isPresent();
    }

    /** Every number is observed before any is read. */
    void observe(String number) {
        if (!isTyped(number)) {
            evident(number).ifPresent(seen::add);
        }
    }

    /** A number of a cell; 0 after an error. */
    BigDecimal read(String number, Cell cell) {
        if (number.length() > LONGEST) {
            findings.badCell(
                    cell,
                    "a number may have at most " + Limits.DIGITS + " digits before the decimal point and "
                            + Limits.DECIMALS + " after it; round it, or use a larger unit");
            return BigDecimal.ZERO;
        }
        if (NumberLiteral.isWhole(number) || isTyped(number)) {
            return new BigDecimal(number);
        }
        String bare = number.replace(" ", "").replace("'", "").replace("’", "");
        if (bare.indexOf('.') < 0 && bare.indexOf(',') < 0) {
            return new BigDecimal(bare);
        }
        DecimalMark mark = evident(number).or(() -> chosen).orElseGet(() -> inferred(number, cell));
        if (mark == DecimalMark.COMMA && bare.contains(",")) {
            findings.note("read the comma as the decimal mark");
        }
        return new BigDecimal(
                mark == DecimalMark.POINT
                        ? bare.replace(",", "")
                        : bare.replace(".", "").replace(',', '.'));
    }

    /** A sheet's own numbers arrive with a point, whatever its locale. */
    private boolean isTyped(String number) {
        return grid.isSheet()
                && number.chars().noneMatch(c -> ", '’".indexOf(c) >= 0)
                && !NumberLiteral.isGrouped(number);
    }

    private static Optional<DecimalMark> evident(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        char symbol = number.charAt(last);
        boolean repeated = number.indexOf(symbol) < last;
        if (!repeated
                && NumberLiteral.isGrouped(number)
                && WHOLE.matcher(number).region(0, last).matches()) {
            return Optional.empty();
        }
        return Optional.of(repeated == (symbol == '.') ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    private DecimalMark inferred(String number, Cell cell) {
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        // Where commas are decimal marks, spreadsheets save with semicolons or tabs.
        Separator separator = grid.separator().orElse(Separator.TAB);
        if (!seen.isEmpty() || !number.contains(".") || separator.equals(Separator.SEMICOLON)) {
            findings.badCell(
                    cell,
                    PlainText.quoted(number) + " could have three decimals or a separator of thousands",
                    POINT,
                    COMMA);
        } else if (separator.equals(Separator.TAB) && !hasWarned) {
            hasWarned = true;
            findings.warn(
                    cell,
                    "read the point in " + PlainText.quoted(number)
                            + " as the decimal mark, although it may group thousands",
                    POINT,
                    COMMA);
        }
        return DecimalMark.POINT;
    }
}
