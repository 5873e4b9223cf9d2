package org.flowshop.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Result;
import org.flowshop.solver.Sample;

/** {@code auto} on the public shops with several machines a stage. */
final class Stages {
    private Stages() {}

    static void quality() {
        Trials.SOLVER.solve(Plants.likeMachines(60, 5, 3), Trials.run(Goal.MAKESPAN, 2));
        quality("j", 2);
        quality("ruiz", 10);
        Table table = new Table("shop", "first schedule after, s", "its gap, %");
        Result result = Trials.SOLVER.solve(Plants.likeMachines(2_000, 10, 5), Trials.run(Goal.MAKESPAN, 2));
        Sample first = result.trace().stream()
                .filter(sample -> sample.best().isPresent())
                .findFirst()
                .orElseThrow();
        table.row(
                "2000 jobs, 10 stages of 5",
                first.seconds(),
                100 - 100 * first.bound().orElseThrow() / first.best().orElseThrow());
        table.end();
    }

    private static void quality(String set, int seconds) {
        Table table = new Table("shop", "size", "best known", "found", "%", "reached after, s");
        List<Double> all = new ArrayList<>();
        for (String[] row : Data.rows(Data.FOLDER.resolve("hybrid/best-known.csv"))) {
            if (row[0].startsWith(set)) {
                String name = "hybrid/" + row[0] + ".txt";
                Result result = Trials.SOLVER.solve(Data.shop(name), Trials.run(Goal.MAKESPAN, seconds));
                all.add(Trials.excess(name, result));
                table.row(
                        row[0],
                        row[1] + " x " + row[2],
                        row[3],
                        (long) Trials.score(result),
                        all.get(all.size() - 1),
                        Trials.secondsTo(result, Trials.score(result)));
            }
        }
        table.row("mean", "", "", "", Table.mean(all), "");
        table.end();
    }

    static void besidePeers() {
        Trials.SOLVER.solve(
                Plants.likeMachines(60, 5, 3), Trials.run(Goal.MAKESPAN, 2).withThreads(1));
        Table table = new Table("shop", "best peer", "its makespan", "auto, mean of three");
        for (Peer peer : Peer.best("stages")) {
            List<Result> results = Trials.threeSeeds(
                    Data.shop(peer.shop()),
                    Trials.run(Goal.MAKESPAN, peer.seconds()).withThreads(1));
            table.row(
                    peer.shop(),
                    peer.name(),
                    peer.value(),
                    Table.mean(results.stream().map(Trials::score).toList()));
        }
        table.end();
    }
}
