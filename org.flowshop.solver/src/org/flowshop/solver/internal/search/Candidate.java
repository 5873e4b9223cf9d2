package org.flowshop.solver.internal.search;

/**
 * A scored schedule. Its arrays are never written.
 *
 * @param orders one order of the task's jobs, or one per machine
 * @param point a score per criterion
 */
public record Candidate(int[][] orders, double[] point) {
    public double score() {
        return point[0];
    }

    public int[] order() {
        return orders[0];
    }
}
