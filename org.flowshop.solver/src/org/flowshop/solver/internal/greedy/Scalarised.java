package org.flowshop.solver.internal.greedy;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Archive;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;

/**
 * Pushes a front forward by iterated greedy on one blend of the criteria after another (after Dubois-Lacoste, López-Ibáñez
 * and Stützle 2011). The context must hold a schedule.
 */
public final class Scalarised implements Engine {
    /** A thread keeps its blend for at least this many iterations, and for this share of all rounds so far. */
    private static final int LEAST_ITERATIONS = 20;

    private static final int SHARE = 50;

    private final Context context;
    private final List<Leg> legs = new ArrayList<>();
    private int drawn;
    private long rounds;

    /** One thread's search on one blend. */
    private final class Leg {
        private final Chain chain;
        private final Scorer scorer = new Scorer(context.task);
        private final long lastRound = rounds + rounds / SHARE;
        private Archive found = new Archive(context.task);
        private long iterations;

        Leg() {
            Task task = context.task;
            List<Candidate> front = context.front();
            int criteria = task.formulas.size();
            Blend blend = drawn < criteria ? Blend.of(drawn++, criteria) : Blend.draw(front, context.dice);
            Task blended = task.withGoal(blend.of(task.goal));
            int[] order = blend.best(front).order();
            chain = new Chain(blended, Recipe.of(blended), context.dice.split(), context::isStopped);
            chain.adopt(order);
        }

        long run(long most) {
            found = new Archive(context.task);
            long done = 0;
            for (long until = chain.work() + ROUND;
                    done < most && chain.work() < until && !context.isStopped();
                    done++) {
                chain.run(1, 1);
                int[][] orders = {chain.current().clone()};
                found.add(new Candidate(orders, scorer.point(orders)));
            }
            iterations += done;
            return done;
        }
    }

    public Scalarised(Context context) {
        this.context = context;
    }

    @Override
    public long advance() {
        legs.removeIf(leg -> leg.iterations >= LEAST_ITERATIONS && rounds > leg.lastRound);
        while (legs.size() < context.team.size()) {
            legs.add(new Leg());
        }
        rounds++;
        long before = legs.get(0).chain.work();
        context.share((worker, steps) -> legs.get(worker).run(steps));
        legs.forEach(leg -> leg.found.members().forEach(context::offer));
        return legs.get(0).chain.work() - before;
    }
}
