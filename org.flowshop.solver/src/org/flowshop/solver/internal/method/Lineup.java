package org.flowshop.solver.internal.method;

import java.util.function.DoubleSupplier;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.greedy.Greedy;
import org.flowshop.solver.internal.greedy.Overtaking;
import org.flowshop.solver.internal.greedy.ParetoDescent;
import org.flowshop.solver.internal.greedy.Recipe;
import org.flowshop.solver.internal.greedy.Scalarised;
import org.flowshop.solver.internal.greedy.Start;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.tree.Beams;
import org.flowshop.solver.internal.tree.BranchAndBound;
import org.flowshop.solver.internal.tree.Enumeration;
import org.flowshop.solver.internal.tree.Window;

/** Puts the engines that suit a task into a portfolio. The shares were tuned on generated shops. */
final class Lineup {
    /** Up to so many jobs, plain iterated greedy finds the least makespans. */
    static final int SMALL = 60;

    private static final double WINDOW_SHARE = 0.8;

    private final Context context;
    private final Task task;
    private final Portfolio portfolio;

    /** Offers a first schedule, which every engine needs. */
    Lineup(Context context) {
        this.context = context;
        task = context.task;
        portfolio = new Portfolio(context);
        context.offer(Start.of(task, context::isStopped));
    }

    /** Iterated greedy, and under passing the search that lets jobs overtake. */
    Lineup greedy(double share, Recipe recipe, boolean windows) {
        if (task.goal.isPareto()) {
            portfolio.add(share, () -> new Scalarised(context));
            portfolio.add(share / 3, () -> new ParetoDescent(context));
        } else if (windows
                && Beams.serves(task)
                && task.isOnly(Objective.MAKESPAN)
                && task.core().exact
                && task.size > SMALL) {
            portfolio.add(share, () -> new Greedy(context, recipe).with(() -> new Window(context), WINDOW_SHARE));
        } else {
            portfolio.add(share, () -> new Greedy(context, recipe));
        }
        if (task.allowsPassing()) {
            // Permutations come first: they are far quicker to search, and the best of them is the best start.
            double most = task.needsFloor() ? 3 : Math.min(4, 100.0 / task.size);
            portfolio.add(() -> share * most * (context.spent() < 0.2 ? 0.1 : 1), () -> new Overtaking(context));
        }
        return this;
    }

    /** @param until the share of the budget by which the widest pass should end */
    Lineup beams(Beams.Share share, double until, long memory) {
        portfolio.add(1, () -> new Beams(context, share, until, memory));
        return this;
    }

    /** @param share always above 0 */
    Lineup proof(DoubleSupplier share) {
        portfolio.add(
                share, () -> BranchAndBound.serves(task) ? new BranchAndBound(context) : new Enumeration(context));
        return this;
    }

    void run() {
        portfolio.run();
    }
}
