package org.flowshop.solver.internal.tree;

import org.flowshop.solver.internal.score.Values;

/** A schedule that {@link Enumeration} builds by picking a job at each depth. */
interface Choices {
    /** How many picks make a schedule. */
    int depth();

    /** Picks a job, and says false if it cannot come now. */
    boolean take(int depth, int job);

    void undo(int depth);

    /** Lower bounds for every schedule with the first {@code depth} picks. */
    Values bounds(int depth);

    /** A copy of the whole schedule. */
    int[][] orders();
}
