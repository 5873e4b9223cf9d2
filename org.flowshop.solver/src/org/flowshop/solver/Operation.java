package org.flowshop.solver;

import java.util.List;

/**
 * A job's stay on a machine.
 *
 * @param machine its place in {@link Shop#machines()}
 * @param end start + time, and later if it pauses
 * @param leave when the job frees the machine: later than {@code end} only while it is blocked
 * @param setupStart when the machine became free for this job; its setup runs from then, or from when the machine next opens
 * @param setupEnd equal to {@code setupStart} if there is no setup
 * @param critical whether it lies on the chain of operations that decides the makespan, on the expected times
 * @param pauses where the machine was shut between its start and its end, on the expected times
 */
public record Operation(
        int job,
        int machine,
        Fuzzy start,
        Fuzzy end,
        Fuzzy leave,
        Fuzzy setupStart,
        Fuzzy setupEnd,
        boolean critical,
        List<Interval> pauses) {
    public Operation {
        pauses = List.copyOf(pauses);
    }

    /** An operation without pauses. */
    public Operation(
            int job,
            int machine,
            Fuzzy start,
            Fuzzy end,
            Fuzzy leave,
            Fuzzy setupStart,
            Fuzzy setupEnd,
            boolean critical) {
        this(job, machine, start, end, leave, setupStart, setupEnd, critical, List.of());
    }

    public boolean hasSetup() {
        return !setupStart.equals(setupEnd);
    }

    public boolean isBlocked() {
        return !end.equals(leave);
    }
}
