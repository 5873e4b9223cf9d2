package org.flowshop.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.flowshop.cli.Fshop;
import org.flowshop.cli.Interruption;
import org.flowshop.cli.Terminal;
import org.flowshop.experiment.store.Study;
import org.flowshop.io.InputException;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Run;
import org.flowshop.solver.Solution;

/** Runs the experiment files in {@code papers/}, and adds the two tallies that their reports do not have. */
final class Papers {
    private Papers() {}

    static void run() throws InputException, IOException {
        for (String name : System.getProperty("flowshop.papers", "rega,loxga,iga-defaults,iga,ploxga,hga")
                .split(",")) {
            Path store = Files.createTempDirectory(Trials.HOME.resolve("target"), name);
            Fshop command = new Fshop(new Terminal(System.in, System.out, System.err, false), new Interruption());
            if (command.run(
                            "experiment",
                            Trials.HOME.resolve("papers/" + name + ".fshop").toString(),
                            "--out",
                            store.toString())
                    != 0) {
                throw new IllegalStateException("the experiment " + name + " failed");
            }
            System.out.println();
            if (name.equals("rega")) {
                optimaFound(Study.read(List.of(store)));
            } else if (name.equals("iga")) {
                labelledResults(Study.read(List.of(store)));
            }
        }
    }

    private static void optimaFound(Study study) {
        Table table = new Table("shop and run", "optimum, by enumeration", "score", "seeds that find it, %");
        study.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.task().shop().name() + ", "
                                + row.task().run().name(),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((name, rows) -> {
                    Run exact = Trials.run(Goal.MAKESPAN, 600)
                            .withAlgorithm("exact")
                            .withRanking(Ranking.GYRATION);
                    Solution best = Trials.SOLVER
                            .solve(rows.get(0).task().shop().shop(), exact)
                            .best();
                    long found = rows.stream()
                            .filter(row -> row.solve()
                                            .score()
                                            .orElseThrow()
                                            .compareTo(best.score().orElseThrow())
                                    == 0)
                            .count();
                    table.row(
                            name,
                            best.value(Objective.MAKESPAN),
                            best.score().orElseThrow(),
                            100.0 * found / rows.size());
                });
        table.end();
    }

    /** Of a solve's three results, IGA1 has the least makespan and IGA2 the least flowtime. */
    private static void labelledResults(Study study) {
        Table table = new Table(
                "machines", "IGA1: makespan, % above the best known", "IGA2: flowtime, % above the best known");
        study.rows().stream()
                .filter(row -> row.task().run().name().equals("Iga"))
                .collect(Collectors.groupingBy(
                        row -> row.task().shop().shop().machines().size(), TreeMap::new, Collectors.toList()))
                .forEach((machines, rows) -> table.row(
                        machines, leastExcess(rows, Objective.MAKESPAN), leastExcess(rows, Objective.FLOWTIME)));
        table.end();
    }

    private static double leastExcess(List<Study.Row> rows, Objective objective) {
        return Table.mean(rows.stream()
                .map(row -> row.solve().replay(row.task(), Trials.SOLVER).solutions().stream()
                        .mapToDouble(solution -> 100
                                        * solution.value(objective).a().doubleValue()
                                        / Data.bestKnown(row.task().shop().name(), objective)
                                - 100)
                        .min()
                        .orElseThrow())
                .toList());
    }
}
