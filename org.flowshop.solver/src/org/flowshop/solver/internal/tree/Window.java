package org.flowshop.solver.internal.tree;

import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.score.Core;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Dice;
import org.flowshop.solver.internal.search.Polish;
import org.flowshop.solver.internal.search.Team;
import org.flowshop.solver.internal.search.Tune;

/** Lowers the makespan by a narrow beam search over a stretch of the order, with the jobs around it fixed. */
public final class Window implements Polish {
    private final TwoEnds branching;
    private final Beam beam;
    private final int length = (int) Tune.get("len", 60);
    private final int width = (int) Tune.get("width", 80);
    private final int pull = (int) Tune.get("pull", 6);
    private final double byBound = Tune.get("bb", 1);
    private final long limit;

    /** The context must hold a schedule. */
    public Window(Context context) {
        Core core = context.task.core();
        limit = core.ends(context.best().order())[core.jobs - 1] + (long) core.longestJob;
        branching = new TwoEnds(core, limit);
        beam = new Beam(new Branching[] {branching}, Team.alone(), context::isStopped);
    }

    @Override
    public long apply(int[] order, Dice dice) {
        int size = order.length;
        int jobs = Math.min(size, length / 2 + dice.nextInt(length));
        int from = Math.max(0, Math.min(size - jobs, dice.nextInt(size) - jobs / 2));
        int to = from + jobs;
        long cutoff = Math.min(limit, branching.cost(order) + 1);
        int[] trial = order.clone();
        for (int i = dice.nextInt(pull + 1); i > 0; i--) {
            int position = dice.nextInt(size);
            if (position < from) {
                Orders.move(trial, position, --from);
            } else if (position >= to) {
                Orders.move(trial, position, to++);
            }
        }
        branching.byBound = dice.chance(byBound);
        beam.begin(trial, from, to, width, cutoff);
        long work = 4L * size * branching.machines;
        while (!beam.isOver()) {
            work += beam.descend(width);
        }
        if (beam.writeBest(trial, from)) {
            System.arraycopy(trial, 0, order, 0, size);
        }
        return work;
    }
}
