package org.flowshop.solver.internal.insert;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.internal.kernel.BestSweep;
import org.flowshop.solver.internal.score.IntInstance;
import org.flowshop.solver.internal.score.Task;

/** Picks the fastest inserter that is exact for a task. */
public final class Inserters {
    private Inserters() {}

    public static Inserter of(Task task, BooleanSupplier stopped) {
        if (!MakespanInserter.serves(task)) {
            return allPositions(task, stopped);
        }
        IntInstance ints = task.ints();
        return ints.exact ? new TaillardInserter(task, ints, stopped) : new MakespanInserter(task, stopped);
    }

    public static AllPositionsInserter allPositions(Task task, BooleanSupplier stopped) {
        if (NoWaitInserter.serves(task)) {
            return new NoWaitInserter(task, stopped);
        }
        return SweepInserter.serves(task)
                ? new SweepInserter(task, stopped, new BestSweep())
                : new PlainInserter(task, stopped);
    }
}
