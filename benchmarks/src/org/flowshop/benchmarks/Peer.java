package org.flowshop.benchmarks;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * A native solver's run on one thread, from {@code peers.csv}.
 *
 * @param kind an objective, a {@link Variant} or {@code proof}
 * @param reached when the peer first had its value, where that is known
 */
record Peer(String name, String shop, String kind, int seconds, long value, double reached) {
    /** The best run on each shop, in the file's order. */
    static Collection<Peer> best(String kind) {
        return Data.rows(Trials.HOME.resolve("peers.csv")).stream()
                .map(row -> new Peer(
                        row[0],
                        row[1],
                        row[2],
                        Integer.parseInt(row[3]),
                        Long.parseLong(row[4]),
                        row.length > 5 ? Double.parseDouble(row[5]) : Double.NaN))
                .filter(peer -> peer.kind.equals(kind))
                .collect(Collectors.toMap(
                        Peer::shop,
                        peer -> peer,
                        BinaryOperator.minBy(
                                Comparator.comparingLong(Peer::value).thenComparingDouble(Peer::reached)),
                        LinkedHashMap::new))
                .values();
    }

    static Optional<Peer> best(String kind, String shop) {
        return best(kind).stream().filter(peer -> peer.shop.equals(shop)).findFirst();
    }
}
