package org.flowshop.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.FrontMetrics;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;

/** The fronts of {@code auto} beside those of the genetic algorithms. */
final class Fronts {
    /** The makespans of the ideal points in Table 1 of Ren and Wang, for reC01, reC03 and so on. */
    private static final int[] IDEAL = {
        1245, 1093, 1228, 1545, 1530, 1402, 1930, 1950, 1902, 2093, 2017, 2008, 2513, 2373, 2287, 3045, 3093, 3262,
        4951, 5087, 4960
    };

    private Fronts() {}

    static void makespanAndFlowtime() {
        Goal goal = Goal.of(Objective.MAKESPAN, Objective.FLOWTIME);
        Trials.warmUp(goal);
        Table table = new Table("shop", "auto in 1 s: points", "hypervolume", "nsga2 in 10 s: points", "hypervolume");
        for (String name : List.of("ta001", "ta031", "ta051")) {
            List<double[]> auto = FrontMetrics.points(Trials.SOLVER.solve(Data.shop(name), Trials.run(goal, 1)));
            List<double[]> rival = FrontMetrics.points(
                    Trials.SOLVER.solve(Data.shop(name), Trials.run(goal, 10).withAlgorithm("nsga2")));
            List<FrontMetrics> metrics = FrontMetrics.compare(List.of(auto, rival));
            table.row(
                    name,
                    auto.size(),
                    metrics.get(0).hypervolume(),
                    rival.size(),
                    metrics.get(1).hypervolume());
        }
        table.end();
    }

    static void inventory() {
        Goal goal = Goal.of(Objective.MAKESPAN, Objective.INVENTORY);
        Table table = new Table(
                "shop",
                "paper's ideal point",
                "auto: least makespan",
                "least inventory",
                "hga: least makespan",
                "least inventory",
                "hga's points covered");
        for (int i = 0; i < IDEAL.length; i++) {
            String name = String.format(Locale.ROOT, "reC%02d", 2 * i + 1);
            Shop plain = Data.shop(name);
            Shop shop = plain.withFlow(Flow.PASSING)
                    .withJobs(IntStream.range(0, plain.jobs().size())
                            .mapToObj(job -> plain.jobs().get(job).withVolumes(List.of(BigDecimal.valueOf(job + 1))))
                            .toList());
            List<double[]> auto = FrontMetrics.points(Trials.SOLVER.solve(shop, Trials.run(goal, 10)));
            List<double[]> hga = FrontMetrics.points(Trials.SOLVER.solve(shop, Run.DEFAULT.withAlgorithm("hga")));
            long covered = hga.stream()
                    .filter(point -> auto.stream().anyMatch(own -> own[0] <= point[0] && own[1] <= point[1]))
                    .count();
            table.row(
                    name,
                    IDEAL[i] + ", " + shop.jobs().size(),
                    end(auto, 0),
                    end(auto, auto.size() - 1),
                    end(hga, 0),
                    end(hga, hga.size() - 1),
                    covered + " of " + hga.size());
        }
        table.end();
    }

    private static String end(List<double[]> front, int index) {
        return (long) front.get(index)[0] + ", " + (long) front.get(index)[1];
    }
}
