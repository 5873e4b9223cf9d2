package org.flowshop.solver.internal.method;

import org.flowshop.solver.AlgorithmInfo;
import org.flowshop.solver.internal.greedy.Greedy;
import org.flowshop.solver.internal.greedy.Recipe;
import org.flowshop.solver.internal.greedy.Start;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;
import org.flowshop.solver.internal.search.Method;

/** The algorithm {@code auto}. */
public final class Auto implements Method {
    private static final AlgorithmInfo INFO = AlgorithmInfo.of(
            "auto",
            "The default.",
            AlgorithmInfo.Ability.ANY_SUM,
            AlgorithmInfo.Ability.ONE_ORDER,
            AlgorithmInfo.Ability.PASSING);

    @Override
    public AlgorithmInfo info() {
        return INFO;
    }

    @Override
    public void run(Context context) {
        context.offer(Start.of(context.task, context::isStopped));
        Engine greedy = new Greedy(context, Recipe.of(context.task));
        while (context.goesOn()) {
            greedy.advance();
        }
    }
}
