package org.flowshop.io.read.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a header or a label may mean. The words for each are data, in a file per language. */
public enum Term {
    JOB_HEADER,
    PRODUCT_HEADER,
    ORDER_HEADER,
    /** Tells the items of one order apart. */
    ITEM_NUMBER,
    MACHINE_HEADER,
    STEP_HEADER,
    OPERATION,
    UNIT_HEADER,
    /** Such as {@code J3} or {@code Job A}. */
    JOB_LABEL,
    /** Such as {@code M3} or {@code Station 2}. */
    MACHINE_LABEL,
    /** Makes a name with the number after it. */
    NUMBERED_KIND,
    TIME,
    TIME_SYMBOL,
    /** Such as {@code Welding}. */
    STATION,
    ACTIVITY,
    DUE,
    PERHAPS_DUE,
    DUE_WEEK,
    PAST_DATE,
    RELEASE,
    WEIGHT,
    QUANTITY,
    VOLUME,
    FAMILY,
    FAMILY_PROPER,
    COLOUR,
    LOW,
    MEDIUM,
    HIGH,
    URGENT,
    PER_PIECE,
    PER_ORDER,
    /** Heads numbers that are surely no times. */
    UNRELATED,
    TALLY,
    /** Heads numbers that name something, such as a drawing. */
    IDENTIFIER,
    /** One of the estimates of a fuzzy time. */
    POINT,
    LEAST,
    LIKELY,
    MOST,
    APPROXIMATELY,
    TOTAL,
    PERHAPS_TOTAL,
    STATISTIC,
    /** Only its numbers can show that "Load" is a total. */
    IF_SUM,
    EXTREME,
    MACHINE_FIGURE,
    MACHINE_COUNT,
    PERIOD,
    /** Starts a line under a table that is no job. */
    REMARK,
    SHIFTS,
    CLOSURES,
    STARTS,
    ENDS,
    MONDAY,
    TUESDAY,
    WEDNESDAY,
    THURSDAY,
    FRIDAY,
    SATURDAY,
    SUNDAY,
    DAY_OFF,
    /** Heads the date on which a row was written. */
    RECORDED,
    BREAK,
    SETUPS,
    FROM,
    TO,
    ANY,
    MACHINES_DOWN,
    JOBS_DOWN,
    JOB_COUNT,
    STAGE_COUNT,
    FACTORY_COUNT,
    TIME_ARRAY,
    STAGE_SIZES,
    KNOWN_RESULT;

    /** No known phrase is longer, and the cut bounds the time that a match takes. */
    private static final int LONGEST = 100;

    private static final Pattern HUMP = Pattern.compile("(?=\\p{Lu})(?<=\\p{Ll}{2})");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}°]+");
    private static final Vocabulary VOCABULARY = new Vocabulary();
    private static final Map<Term, Pattern> PATTERNS = new ConcurrentHashMap<>();

    public boolean matches(String text) {
        boolean bySymbol = this == JOB_HEADER && text.equals("#")
                || this == UNRELATED && text.chars().anyMatch(Term::marksNoTime);
        return bySymbol
                || PATTERNS.computeIfAbsent(this, term -> Pattern.compile(expression()))
                        .matcher(key(text))
                        .matches();
    }

    /** Whether a text means any of the terms. */
    public static boolean any(String text, Term... terms) {
        return Stream.of(terms).anyMatch(term -> term.matches(text));
    }

    /** As a regular expression over keys. */
    public String expression() {
        return VOCABULARY.expression(name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    private static boolean marksNoTime(int c) {
        return c == '%' || c == '?' || Character.getType(c) == Character.CURRENCY_SYMBOL;
    }

    /** Lower case, without accents, and with one space for any punctuation or a camel-case hump. */
    public static String key(String text) {
        String cut = text.substring(0, Math.min(text.length(), LONGEST));
        return PUNCTUATION
                .matcher(folded(HUMP.matcher(cut).replaceAll(" ")))
                .replaceAll(" ")
                .strip();
    }

    static String folded(String text) {
        String bare =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    public static boolean hasLetter(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }
}
