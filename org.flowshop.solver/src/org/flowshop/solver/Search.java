package org.flowshop.solver;

import java.util.random.RandomGenerator;

/**
 * All that an {@link Algorithm} needs during one solve, for use on the thread that called it. An order lists each of
 * {@link #jobs()} once; the jobs that the run begins with are put before it. Not to be implemented by clients.
 */
public interface Search {
    Shop shop();

    /** The run, with every default filled in. */
    Run run();

    /** The jobs to put in order, as a new array. */
    int[] jobs();

    /** The stream that the run's seed gives. */
    RandomGenerator random();

    /** Scores an order under all of the shop's rules, and keeps it if it is the best so far or belongs to the front. */
    double offer(int[] order);

    /** Counts a step. False once a limit is reached, the user has cancelled, or the best order is proved optimal. */
    boolean step();
}
