package org.flowshop.solver;

import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A second reading of a calendar in hours, which walks through the days tick by tick and shares nothing with the solver. */
final class TickCalendar {
    /** Each text, and what it means. */
    static final Map<String, Predicate<LocalDateTime>> HOURS = new TreeMap<>(Map.of(
            "Mon-Sun", at -> true,
            "Mon-Fri", at -> day(at) <= 5,
            "Mon-Fri 6-14 14:30-22", at -> day(at) <= 5 && (within(at, 6, 14) || within(at, 14.5, 22)),
            "Mon-Fri 6-22, Sat 6-12", at -> day(at) <= 5 && within(at, 6, 22) || day(at) == 6 && within(at, 6, 12),
            "Sun-Thu 22-6",
                    at -> within(at, 22, 24) && (day(at) == 7 || day(at) <= 4) || within(at, 0, 6) && day(at) <= 5,
            "Sat-Mon, Wed 0-24", at -> day(at) >= 6 || day(at) == 1 || day(at) == 3));

    /** An expected time is a quarter, and a factor may halve it. */
    private static final BigDecimal PER_HOUR = BigDecimal.valueOf(8);

    private static final Duration TICK = Duration.ofSeconds(450);

    private final Shop shop;
    /** When each tick of the clock begins. */
    private final List<LocalDateTime> ticks = new ArrayList<>();

    private final Map<Integer, Boolean> open = new HashMap<>();

    TickCalendar(Shop shop) {
        this.shop = shop;
    }

    private static int day(LocalDateTime at) {
        return at.getDayOfWeek().getValue();
    }

    private static boolean within(LocalDateTime at, double from, double to) {
        double hour = at.toLocalTime().toSecondOfDay() / 3600.0;
        return hour >= from && hour < to;
    }

    BigDecimal start(int machine, BigDecimal earliest, BigDecimal work, boolean unbroken) {
        if (shop.calendar().start().isEmpty() || work.signum() == 0) {
            return earliest;
        }
        int tick = ticks(earliest);
        while (!runs(machine, tick, unbroken ? ticks(work) : 1)) {
            tick++;
        }
        return BigDecimal.valueOf(tick).divide(PER_HOUR);
    }

    BigDecimal end(int machine, BigDecimal start, BigDecimal work) {
        if (shop.calendar().start().isEmpty()) {
            return start.add(work);
        }
        int tick = ticks(start);
        for (int left = ticks(work); left > 0; tick++) {
            left -= isOpen(machine, tick) ? 1 : 0;
        }
        return BigDecimal.valueOf(tick).divide(PER_HOUR);
    }

    LocalDateTime startAt(BigDecimal time) {
        return moment(ticks(time));
    }

    LocalDateTime endAt(BigDecimal time) {
        return time.signum() == 0
                ? shop.calendar().start().orElseThrow()
                : moment(ticks(time) - 1).plus(TICK);
    }

    private boolean runs(int machine, int first, int count) {
        return IntStream.range(first, first + count)
                .allMatch(tick -> isOpen(machine, tick)
                        && (tick == first || moment(tick - 1).plus(TICK).equals(moment(tick))));
    }

    private boolean isOpen(int machine, int tick) {
        return open.computeIfAbsent(tick * shop.machines().size() + machine, any -> findOpen(machine, tick));
    }

    private boolean findOpen(int machine, int tick) {
        Machine own = shop.machines().get(machine);
        BigDecimal time = BigDecimal.valueOf(tick).divide(PER_HOUR);
        return works(own, moment(tick))
                && Stream.concat(own.calendar().closures().stream(), shop.calendar().closures().stream())
                        .noneMatch(closure -> covers(closure, moment(tick))
                                || closure instanceof Closure.ClockTimes times
                                        && times.from().compareTo(time) <= 0
                                        && time.compareTo(times.to()) < 0);
    }

    private LocalDateTime moment(int tick) {
        while (ticks.size() <= tick) {
            LocalDateTime from = ticks.isEmpty()
                    ? shop.calendar().start().orElseThrow()
                    : ticks.get(ticks.size() - 1).plus(TICK);
            ticks.add(Stream.iterate(from, at -> at.plus(TICK))
                    .filter(at -> shop.machines().stream().anyMatch(machine -> works(machine, at)))
                    .filter(at -> shop.calendar().closures().stream().noneMatch(closure -> covers(closure, at)))
                    .findFirst()
                    .orElseThrow());
        }
        return ticks.get(tick);
    }

    private boolean works(Machine machine, LocalDateTime at) {
        return HOURS.get(machine.calendar()
                        .hours()
                        .orElse(shop.calendar().hours())
                        .toString())
                .test(at);
    }

    private static boolean covers(Closure closure, LocalDateTime at) {
        return closure instanceof Closure.Dates dates && !at.isBefore(dates.from()) && at.isBefore(dates.to());
    }

    private static int ticks(BigDecimal hours) {
        return hours.multiply(PER_HOUR).intValueExact();
    }
}
