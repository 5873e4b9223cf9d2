package org.flowshop.solver;

import java.util.List;
import java.util.Optional;

/**
 * When a machine works, where that differs from the plant.
 *
 * @param hours instead of the plant's
 * @param closures besides the plant's
 * @param unbroken whether an operation starts only if it can run to its end with no gap, not even a night or a break
 */
public record MachineCalendar(Optional<WorkingHours> hours, List<Closure> closures, boolean unbroken) {
    public static final MachineCalendar OF_PLANT = new MachineCalendar(Optional.empty(), List.of(), false);

    public MachineCalendar {
        closures = List.copyOf(closures);
    }

    public MachineCalendar withHours(WorkingHours value) {
        return new MachineCalendar(Optional.of(value), closures, unbroken);
    }

    public MachineCalendar withClosures(List<Closure> values) {
        return new MachineCalendar(hours, values, unbroken);
    }

    public MachineCalendar withUnbroken(boolean value) {
        return new MachineCalendar(hours, closures, value);
    }
}
