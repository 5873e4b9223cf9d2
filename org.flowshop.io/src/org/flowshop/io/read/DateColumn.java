package org.flowshop.io.read;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;

/** A column of due or release dates from the calendar, read as the working time since the start of the schedule. */
final class DateColumn {
    static final String ADVICE = "give the start of the schedule, as in --start \"2025-03-03 06:00\"";

    /** The numbers that a spreadsheet stores for the days from 2015 to 2040. */
    private static final Pattern SERIAL = Pattern.compile("(?:4[2-9]|50)\\d{3}(?:\\.\\d{1,20})?");

    private final Dates dates;
    private final LocalDateTime start;
    private final Findings findings;
    private final Set<Dates.Order> orders = EnumSet.noneOf(Dates.Order.class);
    private final boolean isDue;
    private final boolean hasTimes;

    /** The options have a start. {@code all} holds every date of the table, since any may betray their order. */
    DateColumn(Role role, List<String> own, List<String> all, Dates dates, Findings findings) {
        this.dates = dates;
        this.findings = findings;
        start = dates.start().orElseThrow();
        isDue = role == Role.DUE;
        dates.order().ifPresentOrElse(orders::add, () -> moments(all)
                .forEach(moment -> moment.order().ifPresent(orders::add)));
        // Programs write midnight after a plain date.
        hasTimes = moments(own)
                .flatMap(moment -> moment.time().stream())
                .anyMatch(time -> !time.equals(LocalTime.MIDNIGHT));
    }

    /** Whether a column holds moments of the calendar, and not spans of time. */
    static boolean isOne(List<String> texts, Dates dates) {
        List<String> given = texts.stream()
                .filter(text -> !text.isEmpty() && !NumberLiteral.isSkip(text))
                .distinct()
                .toList();
        if (given.stream()
                .anyMatch(text -> !NumberLiteral.isWhole(text)
                        && Moment.of(text)
                                .filter(moment -> moment.hasDate() || Words.hasLetter(text))
                                .isPresent())) {
            return true;
        }
        // Such as 20250303; and once a start is given, a clock time is a time of day.
        return !given.isEmpty()
                && given.stream().allMatch(text -> moment(text)
                        .filter(moment -> dates.start().isPresent()
                                || NumberLiteral.isWhole(text)
                                        && !SERIAL.matcher(text).matches())
                        .filter(moment -> !moment.hasDate()
                                || moment.day(Dates.Order.DMY, Optional.empty()).isPresent())
                        .isPresent());
    }

    /** Whether spans of time would be moments if a start were given. */
    static boolean mayBeOne(List<String> texts) {
        List<String> given = texts.stream().filter(text -> !text.isEmpty()).toList();
        return !given.isEmpty() && given.stream().allMatch(text -> moment(text).isPresent());
    }

    private static Stream<Moment> moments(List<String> texts) {
        return texts.stream().distinct().flatMap(text -> moment(text).stream());
    }

    private static Optional<Moment> moment(String text) {
        if (!SERIAL.matcher(text).matches()) {
            return Moment.of(text);
        }
        return Moment.of(Moment.DAY_ZERO
                .atStartOfDay()
                .plusSeconds(Math.round(86_400 * Double.parseDouble(text)))
                .toString());
    }

    /** The working seconds from the start to a cell's moment; 0 for one that is past, or bad. */
    long seconds(Cell cell) {
        Optional<Moment> moment = moment(cell.text());
        Optional<LocalDateTime> at = moment.flatMap(
                each -> resolve(each, orders.contains(Dates.Order.MDY) ? Dates.Order.MDY : Dates.Order.DMY));
        if (moment.isPresent()
                && moment.get().hasOrder()
                && orders.size() != 1
                && !resolve(moment.get(), Dates.Order.MDY).equals(resolve(moment.get(), Dates.Order.DMY))) {
            findings.badCell(
                    cell,
                    PlainText.quoted(cell.text())
                            + " could start with the day or the month; settle it with --dates dmy or --dates mdy");
            return 0;
        }
        if (at.isEmpty()) {
            findings.badCell(
                    cell,
                    PlainText.quoted(cell.text())
                            + " is not a date; write one such as 2025-03-14 or 2025-03-14 16:00, or leave the cell empty");
            return 0;
        }
        long seconds = dates.hours().secondsBetween(start, at.get());
        if (seconds < 0 && isDue) {
            findings.note("read due dates before the start as 0, so their lateness counts from the start");
        }
        return Math.max(0, seconds);
    }

    private Optional<LocalDateTime> resolve(Moment moment, Dates.Order order) {
        if (!moment.hasDate()) {
            LocalDateTime today = start.with(moment.time().orElseThrow());
            boolean isTomorrow = today.isBefore(start);
            if (isTomorrow) {
                findings.note("read times of day before the start as on the next day");
            }
            return Optional.of(isTomorrow ? today.plusDays(1) : today);
        }
        Optional<LocalTime> time = moment.time().filter(any -> hasTimes);
        if (time.isEmpty()) {
            findings.note(
                    isDue
                            ? "a due date without a time is the end of its day"
                            : "a release date without a time is the start of its day");
        }
        return moment.day(order, Optional.of(start.toLocalDate())).map(day -> time.map(day::atTime)
                .orElse(day.plusDays(isDue ? 1 : 0).atStartOfDay()));
    }

    /** What the user is told of the calendar. */
    static String note(Dates dates) {
        return "counted dates from " + dates.start().orElseThrow().toString().replace('T', ' ')
                + (dates.hours().equals(WorkingHours.ALWAYS)
                        ? " around the clock; --hours gives the working hours, as in \"Mon-Fri 6-22\""
                        : " in the working hours " + dates.hours());
    }
}
