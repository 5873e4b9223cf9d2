package org.flowshop.io.read.cell;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;
import org.jspecify.annotations.Nullable;

/** The hours of the week in which a shop works. Only they count between two dates. */
public final class WorkingHours {
    private static final int DAY = 24 * 60;
    private static final int WEEK = 7 * DAY;
    private static final LocalDateTime A_MONDAY = LocalDateTime.of(2001, 1, 1, 0, 0);
    private static final String WEEKDAY = "(mon|tue|wed|thu|fri|sat|sun)[a-z]*+";
    private static final String CLOCK = "([01]?\\d|2[0-4])(?::([0-5]\\d))?";
    private static final Pattern PART = Pattern.compile("\\G[\\s,;]*+(?:" + WEEKDAY + "(?: ?[-–] ?" + WEEKDAY + ")?|"
            + CLOCK + " ?[-–] ?" + CLOCK + "(?![\\d:]))[\\s,;]*+");

    public static final WorkingHours ALWAYS = parse("Mon-Sun");

    private final String text;
    private final BitSet minutes = new BitSet(WEEK);
    private int longestDay;

    private WorkingHours(String text) {
        this.text = text;
    }

    /**
     * Reads such as {@code Mon-Fri 6-14 14:30-22, Sat 6-12}. Hours alone hold every day, and days alone are whole.
     *
     * @throws IllegalArgumentException with a message for users
     */
    public static WorkingHours parse(String text) {
        WorkingHours hours = new WorkingHours(text);
        Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
        BitSet days = new BitSet();
        BitSet shifts = new BitSet();
        int read = 0;
        while (part.find()) {
            read = part.end();
            if (part.group(1) == null) {
                int from = minute(part.group(3), part.group(4));
                int to = minute(part.group(5), part.group(6));
                shifts.set(from, to > from ? to : to + DAY);
                continue;
            }
            if (!shifts.isEmpty()) {
                if (days.isEmpty()) {
                    throw malformed(text);
                }
                hours.add(days, shifts);
                days.clear();
                shifts.clear();
            }
            int first = weekday(part.group(1));
            int last = part.group(2) == null ? first : weekday(part.group(2));
            IntStream.rangeClosed(first, last < first ? last + 7 : last).forEach(day -> days.set(day % 7));
        }
        if (read == 0 || read < text.length()) {
            throw malformed(text);
        }
        days.set(0, days.isEmpty() ? 7 : 0);
        shifts.set(0, shifts.isEmpty() ? DAY : 0);
        hours.add(days, shifts);
        return hours;
    }

    private static IllegalArgumentException malformed(String text) {
        return new IllegalArgumentException(
                PlainText.quoted(text)
                        + " names no working hours; write days and then their hours, as in \"Mon-Fri 6-14 14:30-22, Sat 6-12\"");
    }

    private static int minute(String hour, @Nullable String minute) {
        return 60 * Integer.parseInt(hour) + (minute == null ? 0 : Integer.parseInt(minute));
    }

    private static int weekday(String name) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> day.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow()
                .ordinal();
    }

    private void add(BitSet days, BitSet shifts) {
        days.stream().forEach(day -> shifts.stream().forEach(minute -> minutes.set((day * DAY + minute) % WEEK)));
        longestDay = Math.max(longestDay, Math.min(DAY, shifts.cardinality()));
    }

    /** The seconds of work in the longest day, which is what the unit {@code d} stands for. */
    int daySeconds() {
        return 60 * longestDay;
    }

    /** Negative if {@code to} is the earlier. */
    public long secondsBetween(LocalDateTime from, LocalDateTime to) {
        return worked(to) - worked(from);
    }

    private long worked(LocalDateTime moment) {
        long passed = ChronoUnit.MINUTES.between(A_MONDAY, moment.truncatedTo(ChronoUnit.MINUTES));
        int minute = Math.floorMod(passed, WEEK);
        long whole = Math.floorDiv(passed, WEEK) * minutes.cardinality()
                + minutes.get(0, minute).cardinality();
        return 60 * whole + (minutes.get(minute) ? moment.getSecond() : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkingHours hours && minutes.equals(hours.minutes);
    }

    @Override
    public int hashCode() {
        return minutes.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
