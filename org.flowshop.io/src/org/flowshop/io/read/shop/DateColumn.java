package org.flowshop.io.read.shop;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Dates;
import org.flowshop.io.read.cell.Moment;
import org.flowshop.io.read.cell.WorkingHours;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;

/** A column of due or release dates from the calendar, read as the working time since the start of the schedule. */
final class DateColumn {
    private final Dates dates;
    private final LocalDateTime start;
    private final Findings findings;
    private final Set<Dates.Order> orders = EnumSet.noneOf(Dates.Order.class);
    private final boolean isDue;
    private final boolean hasTimes;

    /** There is a start. {@code all} holds every date of the table, since any may betray their order. */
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
        String from = "counted dates from " + start.toString().replace('T', ' ');
        if (dates.hours().equals(WorkingHours.ALWAYS)) {
            findings.note(from + " around the clock", Setting.HOURS.to("Mon-Fri 6-22"));
        } else {
            findings.note(from + " in the working hours " + dates.hours());
        }
    }

    private static Stream<Moment> moments(List<String> texts) {
        return texts.stream().distinct().flatMap(text -> Moment.of(text).stream());
    }

    /** The working seconds from the start to a cell's moment; 0 for one that is past, or bad. */
    long seconds(Cell cell) {
        Optional<Moment> moment = Moment.of(cell.text());
        if (orders.size() != 1 && moment.filter(this::isAmbiguous).isPresent()) {
            findings.badCell(
                    cell,
                    cell.quoted() + " could start with the day or the month",
                    Setting.DATES.to("dmy"),
                    Setting.DATES.to("mdy"));
            return 0;
        }
        Optional<LocalDateTime> at = moment.flatMap(
                each -> resolve(each, orders.contains(Dates.Order.MDY) ? Dates.Order.MDY : Dates.Order.DMY));
        if (at.isEmpty()) {
            findings.badCell(
                    cell,
                    cell.quoted()
                            + " is not a date; write one such as 2025-03-14 or 2025-03-14 16:00, or leave the cell empty");
            return 0;
        }
        long seconds = dates.hours().secondsBetween(start, at.get());
        if (seconds < 0 && isDue) {
            findings.note("read due dates before the start as 0, so their lateness counts from the start");
        }
        return Math.max(0, seconds);
    }

    private boolean isAmbiguous(Moment moment) {
        return moment.hasOrder() && !resolve(moment, Dates.Order.MDY).equals(resolve(moment, Dates.Order.DMY));
    }

    private Optional<LocalDateTime> resolve(Moment moment, Dates.Order order) {
        if (!moment.hasDate()) {
            LocalDateTime today = start.with(moment.time().orElseThrow());
            if (today.isBefore(start)) {
                findings.note("read times of day before the start as on the next day");
            }
            return Optional.of(today.plusDays(today.isBefore(start) ? 1 : 0));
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
}
