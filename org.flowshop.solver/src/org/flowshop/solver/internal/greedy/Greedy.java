package org.flowshop.solver.internal.greedy;

import java.util.Arrays;
import java.util.function.Supplier;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;
import org.flowshop.solver.internal.search.Polish;
import org.flowshop.solver.internal.search.Tune;

/** Iterated greedy with a chain per thread. The context must hold a schedule. */
public final class Greedy implements Engine {
    private final Context context;
    private final Chain[] chains;

    private final int patience = (int) Tune.get("patience", 20);
    private double known = Double.POSITIVE_INFINITY;
    private double heat;
    private long rounds;

    public Greedy(Context context, Recipe recipe) {
        this.context = context;
        chains = new Chain[context.team.size()];
        Arrays.setAll(chains, i -> new Chain(context.task, recipe, context.dice.split(), context::isStopped));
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
        // Another search's find is taken up by all; a chain's own only now and then, so that the chains differ.
        boolean foreign = best.score() < known && best.orders().length == 1;
        if (foreign) {
            heat = Heat.of(context.task, 0, best.orders());
        }
        if (foreign || ++rounds % patience == 0 && best.orders().length == 1) {
            for (Chain chain : chains) {
                if (context.task.formulas.get(0).isBetter(best.score(), chain.bestScore) || foreign) {
                    chain.adopt(best.order(), best.score(), heat);
                }
            }
        }

        long before = chains[0].work();
        context.share((i, steps) -> chains[i].run(ROUND, steps));
        for (Chain chain : chains) {
            if (chain.bestScore < context.best().score()) {
                context.offer(chain.best);
            }
        }
        known = context.best().score();
        return chains[0].work() - before;
    }
}
