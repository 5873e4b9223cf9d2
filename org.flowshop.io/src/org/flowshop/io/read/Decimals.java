package org.flowshop.io.read;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.ReadOptions.DecimalMark;
import org.flowshop.io.read.ReadOptions.Separator;
import org.flowshop.solver.Limits;

/** Reads numbers by the decimal mark that a file's own numbers betray. Only the likes of 1,234 need it. */
final class Decimals {
    private static final int LONGEST = 60;
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");

    private final Grid grid;
    private final Optional<DecimalMark> chosen;
    private final Findings findings;
    private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);

    Decimals(Grid grid, Optional<DecimalMark> chosen, Findings findings) {
        this.grid = grid;
        this.chosen = chosen;
        this.findings = findings;
    }

    /** Every number is observed before any is read. */
    void observe(String number) {
        if (!isTyped(number)) {
            evident(number).ifPresent(seen::add);
        }
    }

    /** @throws IllegalArgumentException with the reason, if the number is ambiguous or too long */
    BigDecimal read(String number) {
        if (number.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "a number may have at most " + Limits.DIGITS + " digits before the decimal point and "
                            + Limits.DECIMALS + " after it; round it, or use a larger unit");
        }
        if (NumberLiteral.isWhole(number) || isTyped(number)) {
            return new BigDecimal(number);
        }
        String bare = number.replace(" ", "").replace("'", "").replace("’", "");
        if (bare.indexOf('.') < 0 && bare.indexOf(',') < 0) {
            return new BigDecimal(bare);
        }
        DecimalMark mark = evident(number).orElseGet(() -> inferred(number));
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

    private DecimalMark inferred(String number) {
        if (chosen.isPresent()) {
            return chosen.get();
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        // Where commas are decimal marks, spreadsheets save with semicolons or tabs.
        if (seen.isEmpty() && number.contains(".") && !grid.separator().equals(Optional.of(Separator.SEMICOLON))) {
            if (grid.separator().orElse(Separator.TAB) == Separator.TAB) {
                findings.note("read the point as the decimal mark; if it groups thousands, pass --decimal comma");
            }
            return DecimalMark.POINT;
        }
        throw new IllegalArgumentException(
                PlainText.quoted(number)
                        + " could have three decimals or a separator of thousands; settle it with --decimal point or --decimal comma");
    }
}
