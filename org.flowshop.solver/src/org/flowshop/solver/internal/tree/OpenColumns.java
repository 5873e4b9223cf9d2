package org.flowshop.solver.internal.tree;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.LoopColumns;
import org.flowshop.solver.internal.kernel.VectorColumns;
import org.flowshop.solver.internal.score.IntInstance;

/** The {@link Columns} of the jobs that may be open, in the fastest form that is ready. Each thread needs its own. */
final class OpenColumns {
    /** Per job. */
    final int[] columnOf;

    Columns columns;
    private final IntInstance ints;
    private final BooleanSupplier vectors;

    /** @param vectors whether the vector form is exact here, and ready */
    OpenColumns(IntInstance ints, BooleanSupplier vectors) {
        this.ints = ints;
        this.vectors = vectors;
        columns = new LoopColumns(ints.machines, ints.jobs);
        columnOf = new int[ints.jobs];
    }

    void load(int[] jobs, int count) {
        if (columns instanceof LoopColumns && ints.jobs > Kernels.FEW_JOBS && vectors.getAsBoolean()) {
            columns = new VectorColumns(ints.machines, ints.jobs);
        }
        columns.load(ints.time, ints.release, jobs, count);
        for (int column = 0; column < count; column++) {
            columnOf[jobs[column]] = column;
        }
    }
}
