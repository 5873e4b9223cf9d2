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
import org.flowshop.solver.Flow;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Schedule;

/** A schedule that beats a best known value. They are kept in {@code new-best.csv}, with jobs counted from 1 and a bar between queues. */
record NewBest(String shop, Flow flow, Objective objective, long value, Schedule schedule) {
    private static final Path FILE = Trials.HOME.resolve("new-best.csv");

    static List<NewBest> all() {
        return Data.rows(FILE).stream()
                .map(row -> new NewBest(
                        row[0],
                        Flow.byId(row[1]).orElseThrow(),
                        Objective.byId(row[2]).orElseThrow(),
                        Long.parseLong(row[3]),
                        new Schedule(Stream.of(row[4].split("\\|", -1))
                                .map(queue -> Stream.of(queue.split(" "))
                                        .filter(job -> !job.isEmpty())
                                        .map(job -> Integer.parseInt(job) - 1)
                                        .toList())
                                .toList())))
                .toList();
    }

    static void keep(NewBest found) {
        Map<String, NewBest> best = new TreeMap<>();
        Stream.concat(all().stream(), Stream.of(found))
                .forEach(each ->
                        best.merge(each.shop + each.flow + each.objective, each, (a, b) -> b.value < a.value ? b : a));
        try {
            Files.write(
                    FILE,
                    Stream.concat(
                                    Stream.of("shop,flow,objective,value,schedule"),
                                    best.values().stream().map(NewBest::line))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String line() {
        return String.join(
                ",",
                shop,
                flow.id(),
                objective.id(),
                String.valueOf(value),
                schedule.orders().stream()
                        .map(queue -> queue.stream()
                                .map(job -> String.valueOf(job + 1))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("|")));
    }
}
