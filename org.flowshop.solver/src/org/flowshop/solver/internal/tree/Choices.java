package org.flowshop.solver.internal.tree;

import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.score.Values;

/** A schedule that {@link Enumeration} builds by a pick at each depth. */
interface Choices {
    /** How many picks make a schedule. */
    int depth();

    /** How many picks there are to try at a depth. */
    int width(int depth);

    /** Makes a pick, and says false if it cannot come now. */
    boolean take(int depth, int pick);

    void undo(int depth);

    /** Lower bounds for every schedule with the first {@code depth} picks. */
    Values bounds(int depth);

    /** A copy of the whole schedule. */
    Queues queues();
}
