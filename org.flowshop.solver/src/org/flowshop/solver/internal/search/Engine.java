package org.flowshop.solver.internal.search;

/** A search that advances in rounds, so that several can share the cores and the best schedule. */
public interface Engine {
    /** A round is about this much work a thread, in nanoseconds as the kernels count them. */
    long ROUND = 5_000_000;

    /** Works for a round on all threads, offers what it found, and gives the work of one thread. */
    long advance();

    /** Whether it can do no more. */
    default boolean isDone() {
        return false;
    }
}
