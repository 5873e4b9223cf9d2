package org.flowshop.io.read.cell;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowshop.solver.WorkingHours;

/**
 * A number or a time as a cell spells it, before it is known which mark stands before decimals.
 *
 * @param points one number, or the three or four of a fuzzy time
 * @param unit its own unit; a clock time is in minutes if they are whole, else in seconds
 */
public record NumberLiteral(List<String> points, Optional<String> height, Optional<Unit> unit) {
    private static final int LONGEST = 200;
    private static final int SHORTEST_DATE = 8;
    private static final Set<String> SKIPS = Set.of("-", "--", "–", "—", "−");
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?+(?:\\d++(?:\\.\\d*+|,\\d++)?+|[.,]\\d++)(?:[eE][+-]?+\\d{1,4}+)?+");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,8}(?:(?!\\1)[.,]\\d++)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,6})?))?");
    private static final Pattern SPELLED = Pattern.compile(
            "(?:(\\d{1,9}) ?h(?:rs?|ours?)? ?)?(?:(\\d{1,9}) ?(?:m|mins?|(?<=h\\d\\d)) ?)?(?:(\\d{1,9}) ?s(?:ecs?)?)?");
    private static final Pattern MEASURE = Pattern.compile(
            "(?i)[-+]?\\p{Sc}? ?\\d[\\d., ]{0,30}+ ?(?:%|\\p{Sc}|kg|g|t|lbs?|mm|cm|°c|pcs)|-?\\p{Sc} ?\\d[\\d., ]{0,30}+");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d)]) ?(\\p{L}+\\.?)");
    private static final Pattern DATE = Pattern.compile(
            "(?:\\d{4}([-/.])\\d{1,2}\\1\\d{1,2}|\\d{1,2}([-/.])\\d{1,2}\\2(?:19|20)\\d\\d|\\d\\d\\.\\d\\d\\.\\d\\d)(?:[T ].*)?");
    private static final List<String> BETWEEN_POINTS = List.of(";", "/", "|", ", ", ",", "-", " ");

    /** Whether a cell belongs among numbers: it is one, or a time, or the sign for a skipped machine. */
    public static boolean isValue(String text) {
        return isSimple(text) || isSkip(text) || of(text).isPresent();
    }

    /** Digits with at most one mark among them: nearly every cell, told without a pattern. */
    private static boolean isSimple(String text) {
        int marks = 0;
        for (int i = 0; i < text.length() && marks < 2; i++) {
            char c = text.charAt(i);
            boolean isMark = (c == '.' || c == ',') && i < text.length() - 1;
            marks += isMark ? 1 : c >= '0' && c <= '9' ? 0 : 2;
        }
        return marks < 2 && !text.isEmpty();
    }

    private static boolean isPlain(String text) {
        return isSimple(text)
                || consistsOf(text, "0123456789.,+-eE") && PLAIN.matcher(text).matches();
    }

    /** Spares most cells a pattern. */
    private static boolean consistsOf(String text, String characters) {
        int at = 0;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at == text.length();
    }

    public boolean isCrisp() {
        return points.size() == 1;
    }

    double magnitude() {
        String number = points.get(0);
        if (!isCrisp() || !isPlain(number)) {
            return Double.NaN;
        }
        return Double.parseDouble(number.replace(',', '.'))
                * unit.map(own -> own.seconds(WorkingHours.ALWAYS)).orElse(1);
    }

    /** Whether texts count up in ones from 0 or 1. */
    public static boolean counts(List<String> texts) {
        return whole(texts.get(0)).orElse(2) <= 1 && isConsecutive(texts);
    }

    public static boolean isConsecutive(List<String> texts) {
        long first = whole(texts.get(0)).orElse(-1);
        return first >= 0
                && IntStream.range(0, texts.size())
                        .allMatch(i -> whole(texts.get(i)).orElse(-1) == first + i);
    }

    public static boolean isWhole(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at > 0 && at == text.length();
    }

    /** The value of a whole number such as a count or a position, also as {@code 12.0}. */
    public static OptionalLong whole(String text) {
        String digits = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        return isWhole(digits) && digits.length() < 19 ? OptionalLong.of(Long.parseLong(digits)) : OptionalLong.empty();
    }

    public static boolean isSkip(String text) {
        return text.length() <= 2 && !isWhole(text) && SKIPS.contains(text);
    }

    /** Neither empty nor the sign for a skip. */
    public static boolean isGiven(String text) {
        return !text.isEmpty() && !isSkip(text);
    }

    public static boolean isDate(String text) {
        return text.length() >= SHORTEST_DATE
                && text.length() < LONGEST
                && Character.isDigit(text.charAt(0))
                && DATE.matcher(text).matches();
    }

    /** Whether a cell is a share, a price, a mass or a length. */
    public static boolean isMeasure(String text) {
        return MEASURE.matcher(text).matches();
    }

    public static boolean isGrouped(String number) {
        // With one mark, it has three digits after that.
        boolean mayBe =
                number.length() > 4 && (!isSimple(number) || !Character.isDigit(number.charAt(number.length() - 4)));
        return mayBe
                && consistsOf(number, "0123456789.,+- '’")
                && GROUPED.matcher(number).matches();
    }

    public static Optional<NumberLiteral> of(String cell) {
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return Optional.empty();
        }
        if (isPlain(cell)) {
            return Optional.of(crisp(cell, Optional.empty()));
        }
        if (cell.length() > LONGEST || isDate(cell) || cell.startsWith("(") && !cell.contains(")")) {
            return Optional.empty();
        }
        if (consistsOf(cell, "0123456789.,;/ ()")) {
            return numbers(cell, Optional.empty());
        }
        String text = halfWidth(cell.startsWith("'") ? cell.substring(1) : cell);
        Matcher parts = CLOCK.matcher(text);
        // Such as 1h 30m, or 20m. With one part and a proper unit, it keeps that unit.
        if (parts.matches() || parts.usePattern(SPELLED).matches() && parts.group(2) != null) {
            return Optional.of(clock(parts));
        }
        return parts.usePattern(WITH_UNIT).matches()
                ? Unit.named(parts.group(2)).flatMap(unit -> numbers(parts.group(1), Optional.of(unit)))
                : numbers(text, Optional.empty());
    }

    /** Not NFKC, which would make 22 of 2². */
    private static String halfWidth(String text) {
        StringBuilder plain = new StringBuilder();
        for (char c : text.toCharArray()) {
            boolean fullWidth = c >= 0xFF01 && c <= 0xFF5E;
            plain.append(fullWidth ? (char) (c - 0xFEE0) : Character.isSpaceChar(c) ? ' ' : c == '−' ? '-' : c);
        }
        return plain.toString();
    }

    private static NumberLiteral crisp(String number, Optional<Unit> unit) {
        return new NumberLiteral(List.of(number), Optional.empty(), unit);
    }

    private static NumberLiteral clock(Matcher clock) {
        long minutes =
                (clock.group(1) == null ? 0 : 60 * Long.parseLong(clock.group(1))) + Long.parseLong(clock.group(2));
        BigDecimal seconds = clock.group(3) == null ? BigDecimal.ZERO : new BigDecimal(clock.group(3));
        if (seconds.signum() == 0) {
            return crisp(String.valueOf(minutes), Optional.of(Unit.MIN));
        }
        // With an exponent, the number has no decimal mark to be mistaken.
        BigDecimal all = seconds.add(BigDecimal.valueOf(60 * minutes));
        return crisp(all.unscaledValue() + "e-" + all.scale(), Optional.of(Unit.S));
    }

    private static Optional<NumberLiteral> numbers(String text, Optional<Unit> unit) {
        if (isPlain(text) || isGrouped(text)) {
            return Optional.of(crisp(text, unit));
        }
        boolean bracketed = text.startsWith("(") && text.endsWith(")") || text.startsWith("[") && text.endsWith("]");
        String inner = bracketed ? text.substring(1, text.length() - 1).strip() : text;
        List<String> parts = split(inner, ";");
        boolean hasHeight = parts.size() == 2 || parts.size() == 5;
        Optional<String> height = hasHeight ? Optional.of(parts.get(parts.size() - 1)) : Optional.empty();
        String listed = (hasHeight ? inner.substring(0, inner.lastIndexOf(';')) : inner).replace('–', '-');
        for (String between : BETWEEN_POINTS) {
            boolean isAllowed =
                    listed.contains(between) && (!between.equals(" ") || bracketed && !listed.contains(","));
            List<String> points = isAllowed ? split(listed, between) : List.of();
            if (arePoints(points) && isPlain(height.orElse("1"))) {
                return Optional.of(new NumberLiteral(points, height, unit));
            }
        }
        return Optional.empty();
    }

    private static boolean arePoints(List<String> parts) {
        boolean arePlain = parts.size() == 3 || parts.size() == 4;
        for (String part : parts) {
            arePlain = arePlain && isPlain(part);
        }
        return arePlain;
    }

    /** Without a pattern, as a large file has half a million fuzzy times. */
    private static List<String> split(String text, String between) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int to = text.indexOf(between); to >= 0; to = text.indexOf(between, from)) {
            parts.add(text.substring(from, to).strip());
            from = to + between.length();
        }
        parts.add(text.substring(from).strip());
        parts.removeIf(part -> part.isEmpty() && between.equals(" "));
        return parts;
    }
}
