package org.flowshop.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;

/** An order that beats a best known value. They are kept in {@code new-best.csv}, with jobs counted from 1. */
record NewBest(String shop, Objective objective, long value, List<Integer> order) {
    private static final Path FILE = Trials.HOME.resolve("new-best.csv");

    static List<NewBest> all() {
        return !Files.exists(FILE)
                ? List.of()
                : Data.rows(FILE).stream()
                        .map(row -> new NewBest(
                                row[0],
                                Objective.byId(row[1]).orElseThrow(),
                                Long.parseLong(row[2]),
                                Stream.of(row[3].split(" "))
                                        .map(job -> Integer.parseInt(job) - 1)
                                        .toList()))
                        .toList();
    }

    static void keep(NewBest found) {
        Map<String, NewBest> best = new TreeMap<>();
        Stream.concat(all().stream(), Stream.of(found))
                .forEach(each -> best.merge(each.shop + each.objective, each, (a, b) -> b.value < a.value ? b : a));
        try {
            Files.write(
                    FILE,
                    Stream.concat(
                                    Stream.of("shop,objective,value,order"),
                                    best.values().stream().map(NewBest::line))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String line() {
        return shop + "," + objective.id() + "," + value + ","
                + order.stream().map(job -> String.valueOf(job + 1)).collect(Collectors.joining(" "));
    }
}
