package org.flowshop.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;

/** {@code auto} beside the best of the native solvers, whose runs on the same machine are in {@code peers.csv}. */
final class AgainstPeers {
    private AgainstPeers() {}

    /** @param reached when the peer first had its value */
    private record Peer(String name, String shop, int seconds, long value, double reached) {}

    static void run(Objective objective) {
        Map<String, Peer> best = new LinkedHashMap<>();
        Data.rows(Trials.HOME.resolve("peers.csv")).stream()
                .filter(row -> row[2].equals(objective.id()))
                .map(row -> new Peer(
                        row[0], row[1], Integer.parseInt(row[3]), Long.parseLong(row[4]), Double.parseDouble(row[5])))
                .forEach(peer -> best.merge(
                        peer.shop,
                        peer,
                        BinaryOperator.minBy(
                                Comparator.comparingLong(Peer::value).thenComparingDouble(Peer::reached))));
        Trials.warmUp(Goal.of(objective));
        Table table = new Table(
                "shop",
                "limit, s",
                "best peer",
                "its %",
                "two threads, %",
                "one thread, %",
                "peer's value: peer, s",
                "two threads, s",
                "one thread, s");
        List<List<Double>> columns =
                Stream.<List<Double>>generate(ArrayList::new).limit(3).toList();
        for (Peer peer : best.values()) {
            Shop shop = Data.shop(peer.shop);
            Run run = Trials.run(Goal.of(objective), peer.seconds);
            List<Result> two = IntStream.rangeClosed(1, 3)
                    .mapToObj(
                            seed -> Trials.SOLVER.solve(shop, run.withThreads(2).withSeed(seed)))
                    .toList();
            Result one = Trials.SOLVER.solve(shop, run.withThreads(1));
            double[] excess = {
                100.0 * peer.value / Data.bestKnown(peer.shop, objective) - 100,
                Table.mean(two.stream()
                        .map(result -> Trials.excess(peer.shop, result))
                        .toList()),
                Trials.excess(peer.shop, one)
            };
            IntStream.range(0, 3).forEach(i -> columns.get(i).add(excess[i]));
            double reached = Table.mean(two.stream()
                    .map(result -> Trials.secondsTo(result, peer.value))
                    .toList());
            table.row(
                    peer.shop,
                    peer.seconds,
                    peer.name,
                    excess[0],
                    excess[1],
                    excess[2],
                    peer.reached,
                    reached,
                    Trials.secondsTo(one, peer.value));
        }
        table.row(
                "mean",
                "",
                "",
                Table.mean(columns.get(0)),
                Table.mean(columns.get(1)),
                Table.mean(columns.get(2)),
                "",
                "",
                "");
        table.end();
    }
}
