package org.flowshop.solver.internal.genetic;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.solver.internal.operator.Mixture;
import org.flowshop.solver.internal.operator.Mutation;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Dice;

/** Where one thread breeds. It notes every schedule that it scores, for the context. */
final class Bench {
    final Scorer scorer;
    final int worker;
    Dice dice = new Dice(0);
    List<Candidate> scored = new ArrayList<>();

    Bench(Task task, int worker) {
        this.worker = worker;
        scorer = new Scorer(task);
    }

    Candidate score(int[] order) {
        return score(new int[][] {order});
    }

    Candidate score(int[][] orders) {
        Candidate candidate = new Candidate(orders, scorer.point(orders));
        scored.add(candidate);
        return candidate;
    }

    /** Mutates an order in place, with a probability. */
    int[] mutate(int[] order, Mixture<Mutation> mutation, double rate) {
        if (dice.chance(rate)) {
            mutation.draw(dice)
                    .mutate(order, dice, trial -> score(trial.clone()).score());
        }
        return order;
    }
}
