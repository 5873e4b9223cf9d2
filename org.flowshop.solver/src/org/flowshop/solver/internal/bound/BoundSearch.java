package org.flowshop.solver.internal.bound;

/** Looks for ever higher lower bounds on one objective of one crisp layer. */
interface BoundSearch {
    /**
     * Takes a step, and gives its work.
     *
     * @param known what some schedule costs
     */
    long improve(double known);

    /** The best so far. */
    double bound();

    boolean isSettled();
}
