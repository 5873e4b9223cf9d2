package org.flowshop.solver;

/**
 * A job's stay on a machine.
 *
 * @param end always start + time
 * @param leave when the job frees the machine: later than {@code end} only while it is blocked
 * @param setupStart when the machine became free for this job; its setup runs from then
 * @param setupEnd equal to {@code setupStart} if there is no setup
 * @param critical whether it lies on the chain of operations that decides the makespan, on the expected times
 */
public record Operation(
        int job, int machine, Fuzzy start, Fuzzy end, Fuzzy leave, Fuzzy setupStart, Fuzzy setupEnd, boolean critical) {
    public boolean hasSetup() {
        return !setupStart.equals(setupEnd);
    }

    public boolean isBlocked() {
        return !end.equals(leave);
    }
}
