package org.flowshop.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;

/** {@code auto} and {@code exact} on the public sets. */
final class Quality {
    private Quality() {}

    static void taillard() {
        Trials.warmUp(Goal.MAKESPAN);
        Table table = new Table("size", "limit, s", "mean %", "at the best known", "proved");
        List<Double> all = new ArrayList<>();
        for (int first = 1; first <= 120; first += 10) {
            Shop sample = Data.shop(Data.taillardName(first));
            double seconds = Math.min(
                    20, 0.005 * sample.jobs().size() * sample.machines().size());
            List<Double> excess = new ArrayList<>();
            int proved = 0;
            for (int number = first; number < first + 10; number++) {
                String name = Data.taillardName(number);
                Result result = Trials.SOLVER.solve(Data.shop(name), Trials.run(Goal.MAKESPAN, seconds));
                excess.add(Trials.excess(name, result));
                proved += result.status() == Result.Status.OPTIMAL ? 1 : 0;
            }
            all.addAll(excess);
            table.row(
                    sample.jobs().size() + " x " + sample.machines().size(),
                    seconds,
                    Table.mean(excess),
                    excess.stream().filter(each -> each <= 0).count(),
                    proved);
        }
        table.row(
                "all",
                "",
                String.format(Locale.ROOT, "%.3f", Table.mean(all)),
                all.stream().filter(each -> each <= 0).count(),
                "");
        table.end();
    }

    static void proofs() {
        Trials.warmUp(Goal.MAKESPAN);
        Table table = new Table("shop", "optimum", "pbb, s", "exact, s", "auto, s");
        double[] totals = new double[3];
        for (Peer peer : Peer.best("proof")) {
            Run run = Trials.run(Goal.MAKESPAN, 600);
            double[] seconds = {peer.reached(), prove(peer.shop(), run.withAlgorithm("exact")), prove(peer.shop(), run)
            };
            Arrays.setAll(totals, i -> totals[i] + seconds[i]);
            table.row(peer.shop(), peer.value(), seconds[0], seconds[1], seconds[2]);
        }
        table.row("total", "", totals[0], totals[1], totals[2]);
        table.end();
    }

    private static double prove(String shop, Run run) {
        List<Double> seconds = new ArrayList<>();
        for (Result result : Trials.threeSeeds(Data.shop(shop), run)) {
            if (result.status() != Result.Status.OPTIMAL || Trials.excess(shop, result) != 0) {
                throw new IllegalStateException(shop + " was not proved at its known optimum");
            }
            seconds.add(result.seconds());
        }
        return Table.mean(seconds);
    }

    static void folder(String folder, Objective objective, int seconds) {
        Table table = new Table("file", "size", "best known", "found", "%");
        List<Double> all = new ArrayList<>();
        for (String[] row : Data.rows(Data.FOLDER.resolve(folder).resolve("best-known.csv"))) {
            String name = folder + "/" + row[0];
            Result result = Trials.SOLVER.solve(Data.shop(name), Trials.run(Goal.of(objective), seconds));
            double excess = Trials.excess(name, result);
            all.add(excess);
            table.row(row[0], row[1] + " x " + row[2], row[3], (long) Trials.score(result), excess);
        }
        table.row("mean", "", "", "", Table.mean(all));
        table.end();
    }
}
