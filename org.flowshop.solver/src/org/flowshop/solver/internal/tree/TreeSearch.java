package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.score.IntInstance;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;

/** Which tree suits a task, and what a search of it may conclude. The context must hold a schedule. */
final class TreeSearch {
    private final Context context;
    private final Task task;
    private final Objective objective;
    private final IntInstance ints;
    private long pendingWork;

    TreeSearch(Context context) {
        this.context = context;
        task = context.task;
        ints = task.ints();
        objective = task.needs(Objective.FLOWTIME) ? Objective.FLOWTIME : Objective.MAKESPAN;
    }

    /** One for each thread. */
    Branching[] branchings() {
        long cutoff = ints.ends(context.best().order())[ints.jobs - 1];

        long latest = task.instance.expected.longestPath() / ints.divisor;
        Branching[] all = new Branching[context.pool.size()];
        Arrays.setAll(all, worker -> isMakespan() ? new TwoEnds(ints, cutoff) : new OneEnd(ints, latest));
        return all;
    }

    boolean isMakespan() {
        return objective == Objective.MAKESPAN;
    }

    /** Whether the tree's costs are the task's, so that its bounds hold for the task. */
    boolean proves() {
        boolean plainWeights =
                isMakespan() || IntStream.range(0, task.size).allMatch(job -> task.weight(job) == task.weight(0));
        return ints.exact && task.isOnly(objective) && plainWeights && !task.allowsPassing();
    }

    void raiseBound(long cost) {
        if (isMakespan() && proves()) {
            context.raiseBound(cost * task.formulas.get(0).factor(objective));
        }
    }

    /** Counts work as steps, each about as much as an iteration of iterated greedy. */
    void count(long work) {
        pendingWork += work;
        long steps = Math.min(context.stepsLeft(), pendingWork / Engine.stepWork(task));
        context.count(steps);
        pendingWork -= steps * Engine.stepWork(task);
    }
}
