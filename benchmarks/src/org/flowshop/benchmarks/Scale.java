package org.flowshop.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.Monitor;
import org.flowshop.solver.Progress;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Setting;
import org.flowshop.solver.Shop;

/** How the solver behaves as shops grow, and how fast the genetic algorithms run. */
final class Scale {
    private Scale() {}

    private static Shop shop(int jobs, int machines) {
        return RandomShops.crisp(jobs + " x " + machines, jobs, machines, 1, 99, 4711);
    }

    static void growth() {
        Trials.warmUp(Goal.MAKESPAN);
        Table table = new Table(
                "shop",
                "neh, s",
                "its gap, %",
                "auto in 5 s: ended after, s",
                "gap to the bound, %",
                "most live heap, MB");
        for (int jobs : new int[] {50, 200, 1_000, 5_000}) {
            Shop shop = shop(jobs, 20);
            Result neh = Trials.SOLVER.solve(shop, Run.DEFAULT.withAlgorithm("neh"));
            Result auto = Trials.SOLVER.solve(shop, Trials.run(Goal.MAKESPAN, 5));
            table.row(
                    shop.name(),
                    String.format(Locale.ROOT, "%.4f", neh.seconds()),
                    100 * neh.gap().orElse(0),
                    auto.seconds(),
                    100 * auto.gap().orElse(0),
                    liveHeap(shop));
        }
        table.end();
    }

    /** In a solve of its own, since it collects garbage all the time. */
    private static long liveHeap(Shop shop) {
        AtomicLong most = new AtomicLong();
        Trials.SOLVER.solve(shop, Trials.run(Goal.MAKESPAN, 5), new Monitor() {
            @Override
            public void progress(Progress progress) {
                System.gc();
                most.accumulateAndGet(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
            }
        });
        return most.get() >> 20;
    }

    /** From the limit, or from the request to cancel, until the checked result is back. */
    static void limits() {
        System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB\n");
        Trials.warmUp(Goal.MAKESPAN);
        List<Run> runs = new ArrayList<>();
        Stream.of("makespan", "flowtime", "makespan, flowtime", "wip")
                .forEach(goal -> runs.add(Trials.run(Goal.parse(goal), 0.7)));
        Stream.of("beam", "exact", "iga")
                .forEach(id -> runs.add(Trials.run(Goal.MAKESPAN, 0.7).withAlgorithm(id)));
        Table table = new Table("shop", "worst overrun of a limit, ms", "slowest cancel, ms");
        Shop largest = shop(20_000, 25);
        Shop fuzzy =
                largest.withJobs(largest.jobs().stream().map(Scale::blurred).toList());
        for (Shop shop : List.of(shop(50, 20), shop(800, 60), shop(5_000, 20), largest, fuzzy)) {
            double overrun = 0;
            double cancel = 0;
            for (Run run : runs) {
                long due = System.nanoTime() + 700_000_000;
                Trials.SOLVER.solve(shop, run);
                overrun = Math.max(overrun, (System.nanoTime() - due) / 1e6);
                long asked = System.nanoTime() + 500_000_000;
                Trials.SOLVER.solve(shop, run.withBudget(Budget.NONE.withTime(Duration.ofMinutes(1))), new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return System.nanoTime() > asked;
                    }
                });
                cancel = Math.max(cancel, (System.nanoTime() - asked) / 1e6);
            }
            table.row(shop.name() + (shop == fuzzy ? ", fuzzy" : ""), Math.round(overrun), Math.round(cancel));
        }
        table.end();
        Result wide =
                Trials.SOLVER.solve(shop(800, 60), Trials.run(Goal.MAKESPAN, 20).withAlgorithm("beam"));
        System.out.printf(
                Locale.ROOT,
                "beam on 800 x 60 ended after %.1f s with %s.%n%n",
                wide.seconds(),
                wide.best().score().orElseThrow());
    }

    private static Job blurred(Job job) {
        return Job.of(
                job.name(),
                IntStream.range(0, job.times().size())
                        .mapToLong(machine -> job.duration(machine).a().longValueExact())
                        .mapToObj(time -> Fuzzy.trapezoid(time, time + 1, time + 3, time + 7))
                        .toList());
    }

    static void genetic() {
        Table table = new Table("what", "first run in the JVM", "last run");
        Shop example = ShopFile.read(Trials.HOME.resolve("../examples/rega-2.fshop"), Trials.SOLVER)
                .shop()
                .orElseThrow();
        double[] seconds = IntStream.range(0, 20)
                .mapToDouble(turn -> Trials.SOLVER
                        .solve(example, Run.DEFAULT.withAlgorithm("rega"))
                        .seconds())
                .toArray();
        table.row("rega on its Example 2, ms", Math.round(1000 * seconds[0]), Math.round(1000 * seconds[19]));
        for (int threads = 1; threads <= 2; threads++) {
            Run run = Trials.run(Goal.MAKESPAN, 2)
                    .withAlgorithm("ga")
                    .withThreads(threads)
                    .withSetting("eliteRate", Setting.parse("0"))
                    .withSetting("crossoverRate", Setting.parse("1"));
            double[] rates = IntStream.range(0, 3)
                    .mapToObj(turn -> Trials.SOLVER.solve(shop(50, 10), run))
                    .mapToDouble(result -> 100 * result.steps() / result.seconds())
                    .toArray();
            table.row(
                    "ga with LOX and shift on 50 x 10, orders a second, threads " + threads,
                    Math.round(rates[0]),
                    Math.round(rates[2]));
        }
        table.end();
    }
}
