package org.flowshop.solver.internal.greedy;

import java.util.Arrays;
import java.util.function.Supplier;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;
import org.flowshop.solver.internal.search.Polish;

/** Iterated greedy with a chain per thread. The context must hold a schedule. */
public final class Greedy implements Engine {
    /** A chain that lags takes up another's best only after so many rounds, so that the chains differ. */
    private static final int PATIENCE = 20;

    private final Context context;
    private final Task task;
    private final Chain[] chains;
    private double known = Double.POSITIVE_INFINITY;
    private long rounds;

    public Greedy(Context context, Recipe recipe) {
        this.context = context;
        task = context.task;
        chains = new Chain[context.team.size()];
        Arrays.setAll(chains, i -> new Chain(task, recipe, context.dice.split(), context::isStopped));
    }

    /** Gives a share of each chain's work to another kind of move. */
    public Greedy with(Supplier<Polish> moves, double share) {
        for (Chain chain : chains) {
            chain.mixIn(moves.get(), share);
        }
        return this;
    }

    @Override
    public long advance() {
        Candidate best = context.best();
        boolean foundElsewhere = best.score() < known && (best.orders().length == 1 || rounds == 0);
        if (foundElsewhere || rounds % PATIENCE == 0 && best.orders().length == 1) {
            for (Chain chain : chains) {
                if (foundElsewhere || task.formulas.get(0).isBetter(best.score(), chain.bestScore)) {
                    chain.adopt(best.order());
                }
            }
        }
        // The first rounds are short: the JIT has not compiled the search yet, and its first finds should show at once.
        long work = ROUND >> Math.max(0, 6 - rounds++);
        long before = chains[0].work();
        context.share((i, steps) -> chains[i].run(work, steps));
        for (Chain chain : chains) {
            if (chain.bestScore < context.best().score()) {
                context.offer(chain.best);
            }
        }
        known = context.best().score();
        return chains[0].work() - before;
    }
}
