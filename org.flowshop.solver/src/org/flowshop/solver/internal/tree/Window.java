package org.flowshop.solver.internal.tree;

import java.util.stream.IntStream;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.score.Core;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Dice;
import org.flowshop.solver.internal.search.Polish;
import org.flowshop.solver.internal.search.Team;

/**
 * Lowers the makespan by a narrow beam search over a stretch of the order and a few jobs from elsewhere, with the rest
 * fixed. An order that is only as good is taken too, which moves the search across plateaus.
 */
public final class Window implements Polish {
    private static final int MEAN_LENGTH = 60;
    private static final int MOST_PULLED = 6;
    private static final int WIDTH = 80;

    /** The guide's cost of idle time is drawn between these multiples of the mean processing time. */
    private static final double LEAST_IDLE_COST = 0.2;

    private static final double MOST_IDLE_COST = 3;

    private final TwoEnds branching;
    private final Beam beam;
    private final double meanTime;
    private final long limit;

    /** The context must hold a schedule. */
    public Window(Context context) {
        Core core = context.task.core();
        limit = core.ends(context.best().order())[core.jobs - 1] + (long) core.longestJob;
        meanTime = IntStream.of(core.time).average().orElse(0);
        branching = new TwoEnds(core, limit);
        branching.secondGuide = true;
        beam = new Beam(new Branching[] {branching}, Team.alone(), context::isStopped);
    }

    @Override
    public long apply(int[] order, Dice dice) {
        int size = order.length;
        int jobs = Math.min(size, MEAN_LENGTH / 2 + dice.nextInt(MEAN_LENGTH));
        int from = Math.max(0, Math.min(size - jobs, dice.nextInt(size) - jobs / 2));
        int to = from + jobs;
        int[] trial = order.clone();
        for (int pulled = dice.nextInt(MOST_PULLED + 1); pulled > 0; pulled--) {
            int position = dice.nextInt(size);
            if (position < from) {
                Orders.move(trial, position, --from);
            } else if (position >= to) {
                Orders.move(trial, position, to++);
            }
        }
        branching.idleCost = (float) (meanTime * dice.between(LEAST_IDLE_COST, MOST_IDLE_COST));
        beam.begin(trial, from, to, WIDTH, Math.min(limit, branching.cost(order) + 1));
        long work = 4L * size * branching.machines;
        while (!beam.isOver()) {
            work += beam.descend(WIDTH);
        }
        if (beam.writeBest(trial, from)) {
            System.arraycopy(trial, 0, order, 0, size);
        }
        return work;
    }
}
