package org.flowshop.solver.internal.tree;

import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;

/**
 * Tries every schedule under any rule and goal, and leaves a branch only where a sound bound shows that nothing in it
 * would be kept. It runs on one thread. The context must hold a schedule.
 */
public final class Enumeration implements Engine {
    private final Context context;
    private final TreeSearch tree;
    private final Choices choices;

    /** Per depth, the next choice to try. */
    private final int[] next;

    private final long nodeWork;
    private int depth;

    public Enumeration(Context context) {
        this.context = context;
        Task task = context.task;
        tree = new TreeSearch(context);
        choices = task.allowsPassing() ? new MachineOrders(task) : new OneOrder(task);
        next = new int[choices.depth() + 1];
        nodeWork = 50 + 3L * task.size * task.machines * task.layers.length;
    }

    @Override
    public long advance() {
        Task task = context.task;
        long work = 0;
        while (depth >= 0 && work < ROUND && !context.isStopped()) {
            if (depth == choices.depth()) {
                int[][] orders = choices.orders();
                context.offer(new Candidate(orders, context.scorer.point(orders)));
                work += nodeWork;
                retreat();
            } else if (next[depth] == task.size) {
                retreat();
            } else if (choices.take(depth, next[depth]++)) {
                work += nodeWork;
                next[++depth] = 0;
                if (task.isMonotone() && context.covers(context.scorer.point(choices.bounds(depth)))) {
                    retreat();
                }
            }
        }
        tree.count(work);
        if (isDone()) {
            context.exhaust();
        }
        return work;
    }

    private void retreat() {
        if (--depth >= 0) {
            choices.undo(depth);
        }
    }

    @Override
    public boolean isDone() {
        return depth < 0;
    }
}
