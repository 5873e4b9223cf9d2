package org.flowshop.solver;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hours of the week in which a plant or a machine works. Two are equal if they have the same minutes. */
public final class WorkingHours {
    private static final int DAY = 24 * 60;
    static final int WEEK = 7 * DAY;
    private static final int LONGEST_QUOTE = 40;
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

    /** Reads such as {@code Mon-Fri 6-14 14:30-22, Sat 6-12}. Hours alone hold every day, and days alone are whole. */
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
                if (from >= to + DAY) {
                    throw malformed(text);
                }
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

    /** The hours in which any of these works. Its day is the longest of theirs. */
    static WorkingHours union(Collection<WorkingHours> all) {
        WorkingHours union =
                new WorkingHours(all.stream().map(WorkingHours::toString).collect(Collectors.joining(", ")));
        for (WorkingHours each : all) {
            union.minutes.or(each.minutes);
            union.longestDay = Math.max(union.longestDay, each.longestDay);
        }
        return union;
    }

    private static IllegalArgumentException malformed(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return new IllegalArgumentException(
                "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...")
                        + "' names no working hours; write days and then their hours, as in \"Mon-Fri 6-14 14:30-22, Sat 6-12\"");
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

    /** The work of the longest day, which is what the unit {@code d} stands for. */
    public Duration longestDay() {
        return Duration.ofMinutes(longestDay);
    }

    /** Whether it works in this minute of the week, counted from Monday's midnight. */
    boolean worksIn(int minute) {
        return minutes.get(Math.floorMod(minute, WEEK));
    }

    /** The minutes since some Monday's midnight. */
    static long minuteOf(LocalDateTime moment) {
        return ChronoUnit.MINUTES.between(A_MONDAY, moment.truncatedTo(ChronoUnit.MINUTES));
    }

    static LocalDateTime momentOf(long minute) {
        return A_MONDAY.plusMinutes(minute);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkingHours hours && minutes.equals(hours.minutes);
    }

    @Override
    public int hashCode() {
        return minutes.hashCode();
    }

    /** The text that it was read from. */
    @Override
    public String toString() {
        return text;
    }
}
