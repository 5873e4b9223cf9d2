package org.flowshop.solver.internal.bound;

/**
 * A lower bound from a mixture of paths through the timetable. No path is longer than the critical one, and the mixture's
 * length is linear in an assignment of the jobs. So every mixture gives a bound, by the cheapest assignment.
 */
interface PathRelaxation {
    /** How many rows the assignment has, and as many columns. */
    int size();

    /** Chooses the mixture that is about longest for the mean of the assignments learned. The smaller the blur, the nearer. */
    void mix(double blur);

    /** Writes a row of the assignment's costs under the mixture; infinite where a column is banned. */
    void costs(int row, double[] costs);

    /** The bound that follows from the cheapest assignment's cost. */
    double value(double cost);

    /** Moves the mean towards an assignment, by this share of the way. */
    void learn(int[] columns, double step);
}
