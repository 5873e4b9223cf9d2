package org.flowshop.experiment.run;

/** Watches an experiment. */
public interface Watcher {
    Watcher NONE = new Watcher() {};

    /** Asked often and from many threads. Once it is true, running solves are dropped; finished ones are kept. */
    default boolean isCancelled() {
        return false;
    }

    /** Called a few times a second, on the thread that runs the experiment. */
    default void progress(Status status) {}
}
