package org.flowshop.experiment.plan;

import org.flowshop.solver.Run;

/**
 * A run of a plan, with its thread count filled in.
 *
 * @param id a digest of all that the run is, but for its seed
 */
public record PlannedRun(String id, Run run) {
    public static PlannedRun of(Run run) {
        Run filled = run.withThreads(run.threads().orElse(1));
        return new PlannedRun(Digest.of(RunJson.write(filled.withSeed(0))), filled);
    }

    public String name() {
        return run.name();
    }

    public int threads() {
        return run.threads().orElse(1);
    }
}
