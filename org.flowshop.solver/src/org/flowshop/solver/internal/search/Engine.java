package org.flowshop.solver.internal.search;

import org.flowshop.solver.internal.score.Task;

/** A search that advances in rounds, so that several can share the cores and the best schedule. */
public interface Engine {
    /** A round is about this much work a thread, in nanoseconds as the kernels count them. */
    long ROUND = 5_000_000;

    /** The work of a step: about that of an iteration of iterated greedy. */
    static long stepWork(Task task) {
        return 1_000 + (long) task.size * task.size * task.stages;
    }

    /** Works for a round on all threads, offers what it found, and gives the work of one thread. */
    long advance();

    /** A factor on its share of the budget, by its own view of how it is doing. */
    default double share() {
        return 1;
    }

    /** Whether it can do no more. */
    default boolean isDone() {
        return false;
    }
}
