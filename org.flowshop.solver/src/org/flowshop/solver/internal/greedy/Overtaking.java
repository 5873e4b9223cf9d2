package org.flowshop.solver.internal.greedy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Archive;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Context;
import org.flowshop.solver.internal.search.Engine;
import org.flowshop.solver.internal.search.Tune;

/** Lets jobs pass each other, starting from the best schedules so far. The context must hold one. */
public final class Overtaking implements Engine {
    /** Temperatures as multiples of {@link Heat}; each start draws one between these. */
    private final double COLDEST = Tune.get("cold", 0.02);

    private final double HOTTEST = Tune.get("hot", 0.6);

    private final Context context;
    private final Overtaker[] walkers;
    private final long moveWork;
    private long rounds;
    private long nextStart;

    public Overtaking(Context context) {
        this.context = context;
        Task task = context.task;
        walkers = new Overtaker[context.team.size()];
        Arrays.setAll(walkers, worker -> new Overtaker(task, context.dice.split()));
        moveWork = 60
                + (long) task.size
                        * task.machines
                        * (task.layers.length + (task.needs(Objective.WIP) ? 20 : task.needsFloor() ? 3 : 0))
                        * 2;
    }

    @Override
    public long advance() {
        Task task = context.task;
        List<Candidate> front = context.front();
        if (rounds++ == nextStart) {
            nextStart = rounds + Math.min((int) Tune.get("stay", 40), rounds / (task.goal.isPareto() ? 50 : 4));
            for (Overtaker walker : walkers) {
                Blend blend = Blend.draw(front, context.dice);
                Candidate start = blend.best(front);
                double heat = blend.score(IntStream.range(0, task.formulas.size())
                        .mapToDouble(i -> Heat.of(task, i, start.orders()))
                        .toArray());
                walker.adopt(start, blend, heat * COLDEST * Math.pow(HOTTEST / COLDEST, context.dice.nextDouble()));
            }
        }
        Archive[] found = new Archive[walkers.length];
        long perStep = Engine.stepWork(task) / moveWork + 1;
        context.share((i, most) -> {
            long steps = Math.min(most, ROUND / moveWork / perStep + 1);
            found[i] = Archive.of(task, front);
            walkers[i].run(steps * perStep, found[i], context::isStopped);
            return steps;
        });
        Stream.of(found).forEach(archive -> archive.members().forEach(context::offer));
        return ROUND;
    }
}
