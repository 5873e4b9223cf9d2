package org.flowshop.solver.internal.genetic;

import java.util.List;
import org.flowshop.solver.internal.operator.Named;
import org.flowshop.solver.internal.search.Candidate;

/** Turns scores, where less is better, into the shares of a roulette wheel. */
enum Fitness implements Named {
    /** The generation's worst score minus one's own. */
    FROM_WORST,
    /** 1 / (1 + score). */
    INVERSE;

    double[] of(List<Candidate> members) {
        double worst = 0;
        for (Candidate member : members) {
            worst = Math.max(worst, member.score());
        }
        double[] fitness = new double[members.size()];
        for (int i = 0; i < fitness.length; i++) {
            double score = members.get(i).score();
            fitness[i] = this == FROM_WORST ? worst - score : 1 / (1 + score);
        }
        return fitness;
    }
}
