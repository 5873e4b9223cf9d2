package org.flowshop.solver;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The state of a running solve.
 *
 * @param fraction how much of the budget is spent, from 0 to 1; empty if there is no telling
 * @param schedules the best schedule so far, or the front; the same list object as long as nothing has changed. {@link
 *     Solver#evaluate} gives their timetables.
 */
public record Progress(Sample sample, OptionalDouble fraction, List<Schedule> schedules) {
    public Progress {
        schedules = List.copyOf(schedules);
    }
}
