package org.flowshop.solver.internal.insert;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.Flow;
import org.flowshop.solver.internal.kernel.BestSweep;
import org.flowshop.solver.internal.score.Core;
import org.flowshop.solver.internal.score.Task;

/** Picks the fastest inserter that is exact for a task. */
public final class Inserters {
    private Inserters() {}

    public static Inserter of(Task task, BooleanSupplier stopped) {
        if (!MakespanInserter.serves(task)) {
            return surveyor(task, stopped);
        }
        Core core = task.core();
        return core.exact ? new TaillardInserter(task, core, stopped) : new MakespanInserter(task, stopped);
    }

    public static Surveyor surveyor(Task task, BooleanSupplier stopped) {
        if (task.instance.flow == Flow.NOWAIT && !task.needsFloor()) {
            return new NoWaitInserter(task, stopped);
        }
        return SweepInserter.serves(task)
                ? new SweepInserter(task, stopped, new BestSweep())
                : new PlainInserter(task, stopped);
    }
}
