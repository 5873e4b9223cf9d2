package org.flowshop.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Run;

/**
 * Every run on every shop with every seed, as a file describes it. {@code Plan} resolves it.
 *
 * @param folder where the paths of {@code shops} and {@code best} start
 * @param flow replaces the flow of every shop
 * @param volumeByPosition whether job i of every shop gets the volume i
 * @param seeds empty for each run's own seed
 * @param best a table of best known values
 */
public record Experiment(
        String name,
        Path folder,
        List<ShopSource> shops,
        Optional<Flow> flow,
        boolean volumeByPosition,
        List<Run> runs,
        List<Sweep> sweeps,
        List<Long> seeds,
        Optional<String> best) {
    /** The most solves in one experiment. */
    public static final int MOST_SOLVES = 2_000_000;

    public Experiment {
        shops = List.copyOf(shops);
        runs = List.copyOf(runs);
        sweeps = List.copyOf(sweeps);
        seeds = List.copyOf(seeds);
    }
}
