package org.flowshop.solver.internal.method;

import java.util.function.DoubleSupplier;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.greedy.FirstOrder;
import org.flowshop.solver.internal.greedy.GreedyEngine;
import org.flowshop.solver.internal.greedy.GreedySettings;
import org.flowshop.solver.internal.greedy.ParetoDescent;
import org.flowshop.solver.internal.greedy.PassingAnnealing;
import org.flowshop.solver.internal.greedy.ScalarisedGreedy;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.tree.BranchAndBound;
import org.flowshop.solver.internal.tree.Enumeration;
import org.flowshop.solver.internal.tree.IterativeBeam;
import org.flowshop.solver.internal.tree.WindowBeam;

/** Puts the engines that suit a task into a portfolio. The shares were tuned on generated shops. */
final class PortfolioBuilder {
    /** Up to so many jobs, plain iterated greedy finds the least makespans. */
    static final int SMALL = 60;

    private static final double WINDOW_SHARE = 0.8;

    private final Context context;
    private final Task task;
    private final Portfolio portfolio;

    /** Offers a first schedule, which every engine needs. */
    PortfolioBuilder(Context context) {
        this.context = context;
        task = context.task;
        portfolio = new Portfolio(context);
        context.offer(FirstOrder.of(task, context::isStopped));
    }

    /** Iterated greedy, and under passing the search that lets jobs overtake. */
    PortfolioBuilder greedy(double share, GreedySettings settings, boolean windows) {
        if (task.goal.isPareto()) {
            portfolio.add(share, () -> new ScalarisedGreedy(context));
            portfolio.add(share / 3, () -> new ParetoDescent(context));
        } else if (windows
                && IterativeBeam.serves(task)
                && task.isOnly(Objective.MAKESPAN)
                && task.ints().exact
                && task.size > SMALL) {
            portfolio.add(
                    share, () -> new GreedyEngine(context, settings).with(() -> new WindowBeam(context), WINDOW_SHARE));
        } else {
            portfolio.add(share, () -> new GreedyEngine(context, settings));
        }
        if (task.allowsPassing()) {
            // Permutations come first: they are far quicker to search, and the best of them is the best start.
            double most = task.needsStockOrIdle() ? 3 : Math.min(4, 100.0 / task.size);
            portfolio.add(() -> share * most * (context.spent() < 0.2 ? 0.1 : 1), () -> new PassingAnnealing(context));
        }
        return this;
    }

    /** @param until the share of the budget by which the widest pass should end */
    PortfolioBuilder beams(IterativeBeam.Share share, double until, long memory) {
        portfolio.add(1, () -> new IterativeBeam(context, share, until, memory));
        return this;
    }

    /** @param share always above 0 */
    PortfolioBuilder proof(DoubleSupplier share) {
        portfolio.add(
                share, () -> BranchAndBound.serves(task) ? new BranchAndBound(context) : new Enumeration(context));
        return this;
    }

    void run() {
        portfolio.run();
    }
}
