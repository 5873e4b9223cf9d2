package org.flowshop.solver.internal.score;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.ShopState;

/** The state of the shop after the first jobs of one order: all that later jobs and the score depend on. */
public final class Prefix {
    /** Per layer. */
    public final ShopState[] states;
    /** The objectives that depend on the jobs' ends, so far. */
    public final Values values = new Values();

    private final Task task;

    private Prefix(Task task) {
        this.task = task;
        states = Stream.of(task.layers)
                .map(times -> new ShopState(task.instance, times))
                .toArray(ShopState[]::new);
    }

    public static Prefix empty(Task task) {
        return new Prefix(task);
    }

    /** After the jobs that the run begins with, or empty if their times are still open. */
    public static Prefix begun(Task task) {
        Prefix prefix = new Prefix(task);
        if (task.hasFixedBegin()) {
            IntStream.of(task.begin).forEach(prefix::append);
        }
        return prefix;
    }

    public void copyFrom(Prefix other) {
        for (int layer = 0; layer < states.length; layer++) {
            states[layer].copyFrom(other.states[layer]);
        }
        values.copyFrom(other.values);
    }

    /** Only where each stage has one machine. */
    public void append(int job) {
        append(job, Queues.UNASSIGNED);
    }

    public void append(int job, int[] assignment) {
        for (int layer = 0; layer < states.length; layer++) {
            values.addJob(task, layer, job, states[layer].append(job, assignment, null));
            values.set(Objective.SETUPS, layer, states[layer].setupTotal);
        }
    }

    /** Per machine, when it is free. */
    public long[] free(int layer) {
        return states[layer].free;
    }

    /** Per machine, what it is set up for. */
    public int[] family() {
        return states[0].family;
    }
}
