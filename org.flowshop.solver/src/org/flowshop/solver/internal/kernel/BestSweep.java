package org.flowshop.solver.internal.kernel;

import java.util.function.Supplier;

/** {@link Sweep} in loops until the vector form is ready. */
public final class BestSweep implements Supplier<Sweep> {
    private Sweep sweep = new LoopSweep();

    @Override
    public Sweep get() {
        if (sweep instanceof LoopSweep && VectorKernel.SWEEP.isReady()) {
            sweep = new VectorSweep();
        }
        return sweep;
    }
}
