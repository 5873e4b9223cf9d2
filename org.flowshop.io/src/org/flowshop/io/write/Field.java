package org.flowshop.io.write;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.Optional;
import org.flowshop.io.Figures;
import org.flowshop.io.ShopTimes;
import org.flowshop.solver.Fuzzy;

/** A cell of a {@link Listing}. Only a number or a date is ever written as one; all else stays text. */
public record Field(String text, boolean isNumber, Optional<Temporal> date) {
    public static final Field EMPTY = of("");

    public Field(String text, boolean isNumber) {
        this(text, isNumber, Optional.empty());
    }

    /** A day, a time of day or both, for people. */
    public static Field of(Temporal date) {
        return new Field(ShopTimes.text(date), false, Optional.of(date));
    }

    /** A moment in ISO 8601, for programs. */
    static Field iso(LocalDateTime moment) {
        return new Field(moment.toString(), false, Optional.of(moment));
    }

    public static Field of(String text) {
        return new Field(text, false);
    }

    public static Field of(long number) {
        return new Field(String.valueOf(number), true);
    }

    public static Field of(BigDecimal number) {
        return new Field(number.toPlainString(), true);
    }

    /** A number with so many decimals, or nothing for NaN. */
    public static Field of(double number, int decimals) {
        return Double.isFinite(number) ? new Field(Figures.fixed(number, decimals), true) : EMPTY;
    }

    /** A number if it has no spread, else as the language writes it. */
    public static Field of(Fuzzy value) {
        return value.a().equals(value.d()) ? of(value.a()) : of(value.toString());
    }
}
