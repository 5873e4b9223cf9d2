package org.flowshop.solver;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * When the plant works. Dates are local, with no time zone.
 *
 * @param start the moment at which the clock shows 0; without it, no date can be used
 * @param hours of every machine that has none of its own
 * @param closures those between dates stop the clock
 */
public record PlantCalendar(Optional<LocalDateTime> start, WorkingHours hours, List<Closure> closures) {
    /** No dates, and no time off. */
    public static final PlantCalendar NONE = new PlantCalendar(Optional.empty(), WorkingHours.ALWAYS, List.of());

    public PlantCalendar {
        closures = List.copyOf(closures);
    }

    public PlantCalendar withStart(LocalDateTime value) {
        return new PlantCalendar(Optional.of(value), hours, closures);
    }

    public PlantCalendar withHours(WorkingHours value) {
        return new PlantCalendar(start, value, closures);
    }

    public PlantCalendar withClosures(List<Closure> values) {
        return new PlantCalendar(start, hours, values);
    }
}
