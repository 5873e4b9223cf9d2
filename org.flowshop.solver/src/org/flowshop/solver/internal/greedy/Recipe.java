package org.flowshop.solver.internal.greedy;

import org.flowshop.solver.Flow;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Tune;

/**
 * The settings of iterated greedy.
 *
 * @param removed how many jobs an iteration takes out
 * @param stretches how often those are neighbours
 * @param improvesPartial whether the rest is improved before they go back
 * @param temperature as a multiple of {@link Heat}
 */
public record Recipe(int removed, double stretches, boolean improvesPartial, double temperature) {
    /** The temperature that suits most tasks. */
    public static final double TEMPERATURE = Tune.get("temp", 0.7);

    /** What did best on generated shops of the task's kind. */
    public static Recipe of(Task task) {
        Instance instance = task.instance;
        boolean makespan = task.isOnly(Objective.MAKESPAN);
        boolean sequenceBound = instance.hasSetups() || instance.flow == Flow.BLOCKING || instance.flow == Flow.NOWAIT;
        if (makespan && !sequenceBound) {
            return new Recipe((int) Tune.get("d", 2), Tune.get("stretch", 0), Tune.get("partial", 1) > 0, TEMPERATURE);
        }
        return new Recipe(
                (int) Tune.get("d", 8),
                Tune.get("stretch", sequenceBound ? 0.5 : 0),
                Tune.get("partial", 0) > 0,
                TEMPERATURE);
    }

    /** With the user's values; 0 jobs leaves that number as it is. */
    public Recipe with(int jobs, double heat) {
        return new Recipe(jobs == 0 ? removed : jobs, stretches, improvesPartial, heat);
    }
}
