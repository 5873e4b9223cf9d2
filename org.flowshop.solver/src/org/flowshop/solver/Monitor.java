package org.flowshop.solver;

/** Watches a solve. Its methods may be called on any thread, and must return quickly. */
public interface Monitor {
    /** Never cancels and shows nothing. */
    Monitor NONE = new Monitor() {};

    /** Asked every few milliseconds. Once it is true, the solve returns the best that it has. */
    default boolean isCancelled() {
        return false;
    }

    /** Called at most ten times a second. */
    default void progress(Progress progress) {}
}
