package org.flowshop.io.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;

/** Spells a workbook's cells as a text file would, keeping what their formats say: a date, a duration, a unit. */
final class CellTexts {
    /** A spreadsheet keeps 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final long DAY = 86_400_000;
    private static final int DAYS_TO_1904 = 1_462;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general|am/pm");
    private static final Pattern SUFFIX = Pattern.compile("(?:[#0.,]++|general)([\\\\\" ].*)");
    private static final Pattern MONEY = Pattern.compile("\\[\\$[^-\\]]|(?<!\\[)\\p{Sc}");

    private enum Kind {
        NUMBER,
        CLOCK,
        DATE
    }

    private record Format(Kind kind, String suffix) {}

    private final Map<String, Format> formats = new HashMap<>();
    private final LocalDateTime dayZero;
    private final boolean isUncalculated;

    CellTexts(Archive archive) {
        isUncalculated = archive.isUncalculated();
        dayZero = Moment.DAY_ZERO
                .plusDays(archive.countsFrom1904() ? DAYS_TO_1904 : 0)
                .atStartOfDay();
    }

    String of(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            if (isUncalculated && number.signum() == 0 && cell.getFormula() != null) {
                return Workbook.UNCALCULATED;
            }
            return Math.abs(number.scale()) > 400 ? "#NUM!" : shown(number.round(SHOWN), format(cell));
        }
        if (value == null) {
            return cell.getFormula() != null
                    ? Workbook.UNCALCULATED
                    : cell.getType() == CellType.ERROR ? "#VALUE!" : "";
        }
        return value.toString();
    }

    private String shown(BigDecimal number, Format format) {
        if (format.kind() == Kind.NUMBER || number.signum() < 0 || number.doubleValue() > 3e6) {
            String plain = (format.suffix().equals("%") ? number.movePointRight(2) : number)
                    .stripTrailingZeros()
                    .toPlainString();
            // A fourth decimal tells the number 1.234 from a text in which the point may group thousands.
            return (NumberLiteral.isGrouped(plain) ? plain + "0" : plain) + format.suffix();
        }
        long millis = Math.round(number.doubleValue() * DAY);
        // No duration is 50 years long: this is a date that shows only its time.
        if (format.kind() == Kind.DATE && millis >= DAY || millis > 50 * 365 * DAY) {
            LocalDateTime moment = dayZero.plusSeconds(Math.round(millis / 1000.0));
            return moment.toLocalDate() + (millis % DAY == 0 ? "" : " " + moment.toLocalTime());
        }
        String fraction = millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000);
        return String.format(
                Locale.ROOT, "%d:%02d:%02d%s", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60, fraction);
    }

    private Format format(org.dhatim.fastexcel.reader.Cell cell) {
        Integer stated = cell.getDataFormatId();
        int id = stated == null ? 0 : stated;
        // The built-in formats of ECMA-376, 18.8.30, which a file does not spell out.
        if (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33) {
            return new Format(Kind.CLOCK, "");
        }
        if (id >= 14 && id <= 36 || id >= 50 && id <= 58) {
            return new Format(id >= 23 && id <= 26 ? Kind.NUMBER : Kind.DATE, "");
        }
        if (id >= 5 && id <= 10) {
            return new Format(Kind.NUMBER, id <= 8 ? " ¤" : "%");
        }
        return formats.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), CellTexts::parse);
    }

    private static Format parse(String stated) {
        String code = stated.substring(0, Math.min(255, stated.length()))
                .toLowerCase(Locale.ROOT)
                .split(";", -1)[0];
        String symbols = LITERALS.matcher(code).replaceAll("");
        boolean hasClock = symbols.contains("h") || symbols.contains("s") || symbols.contains("[m");
        // Days before a clock, without month or year, make a duration.
        if (symbols.contains("y")
                || symbols.contains("mmm")
                || symbols.contains("d") && !(hasClock && symbols.matches("d{1,2}[ :.]*+\\[?h.*"))) {
            return new Format(Kind.DATE, "");
        }
        if (hasClock) {
            return new Format(Kind.CLOCK, "");
        }
        if (symbols.contains("%") || MONEY.matcher(code).find()) {
            return new Format(Kind.NUMBER, symbols.contains("%") ? "%" : " ¤");
        }
        Matcher suffixed = SUFFIX.matcher(code);
        String word = suffixed.matches()
                ? " " + suffixed.group(1).replaceAll("[\\\\\"]", "").strip()
                : "";
        return new Format(
                Kind.NUMBER, Unit.named(word.strip()).isPresent() || word.matches(" (?:kg|mm|cm)") ? word : "");
    }
}
