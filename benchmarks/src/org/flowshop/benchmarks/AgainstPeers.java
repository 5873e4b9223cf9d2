package org.flowshop.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;

/** {@code auto} beside the best of the native solvers, whose runs on the same machine are in {@code peers.csv}. */
final class AgainstPeers {
    private AgainstPeers() {}

    static void run(Objective objective) {
        Trials.warmUp(Goal.of(objective));
        Table table =
                new Table("shop", "limit, s", "best peer", "its %", "auto, %", "peer's value: peer, s", "auto, s");
        List<Double> theirs = new ArrayList<>();
        List<Double> ours = new ArrayList<>();
        for (Peer peer : Peer.best(objective.id())) {
            List<Result> results =
                    Trials.threeSeeds(Data.shop(peer.shop()), Trials.run(Goal.of(objective), peer.seconds()));
            double their = 100.0 * peer.value() / Data.bestKnown(peer.shop(), objective) - 100;
            double our = Table.mean(results.stream()
                    .map(result -> Trials.excess(peer.shop(), result))
                    .toList());
            double reached = Table.mean(results.stream()
                    .map(result -> Trials.secondsTo(result, peer.value()))
                    .toList());
            theirs.add(their);
            ours.add(our);
            table.row(peer.shop(), peer.seconds(), peer.name(), their, our, shown(peer.reached()), shown(reached));
        }
        table.row("mean", "", "", Table.mean(theirs), Table.mean(ours), "", "");
        table.end();
    }

    private static String shown(double seconds) {
        return Double.isInfinite(seconds) ? "not always" : String.format(Locale.ROOT, "%.3f", seconds);
    }
}
