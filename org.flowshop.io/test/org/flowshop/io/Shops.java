package org.flowshop.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Seeded shops for tests. */
public final class Shops {
    /** Names that are markup, formulas, separators or terminal controls somewhere. */
    public static final List<String> HOSTILE =
            List.of("<script>alert(1)</script>", "=1+1", "a,\"b\";c", "\u001b[31mred\u009b", "@SUM(A1)", "Tür & 切削");

    private Shops() {}

    /** Jobs with names and, by chance, decimal or fuzzy times. */
    public static Shop named(long seed) {
        Random random = new Random(seed);
        int machines = 2 + random.nextInt(4);
        int kind = random.nextInt(3);
        List<Job> jobs = IntStream.range(0, 2 + random.nextInt(7))
                .mapToObj(job -> Job.of(
                        "Part " + (char) ('Ä' + job),
                        IntStream.range(0, machines)
                                .mapToObj(m -> time(random, kind))
                                .toList()))
                .toList();
        return Shop.of(
                "shop",
                IntStream.range(0, machines)
                        .mapToObj(m -> Machine.of("Oven " + (char) ('K' + m)))
                        .toList(),
                jobs);
    }

    private static Fuzzy time(Random random, int kind) {
        BigDecimal time = BigDecimal.valueOf(10 + random.nextInt(900), kind == 1 ? 1 : 0);
        return kind == 2 ? Fuzzy.triangle(time, time.add(BigDecimal.ONE), time.add(BigDecimal.TEN)) : Fuzzy.of(time);
    }

    /**
     * Two jobs under every rule, small enough to work out by hand. In the order A, B: Cut has A from 1 to 3, a setup
     * to 4, and B from 4 to 5. Paint has A from 3 to 13, a setup to 15, and B from 15 to 18. B is blocked on Cut until 15.
     */
    public static Shop ruled() {
        return Shop.of(
                        "Ruled",
                        List.of(
                                Machine.of("Cut").withSetups(List.of(Setup.of("A", "B", Fuzzy.of(1)))),
                                Machine.of("Paint").withSetups(List.of(Setup.of("A", "B", Fuzzy.of(2))))),
                        List.of(
                                Job.of("A", 2, 10).withRelease(BigDecimal.ONE).withDue(BigDecimal.valueOf(14)),
                                Job.of("B", 1, 3).withDue(BigDecimal.valueOf(16))))
                .withFlow(Flow.BLOCKING);
    }

    /** The result of taking the jobs as they are listed. */
    public static Result inOrder(Shop shop) {
        return Solver.create()
                .evaluate(
                        shop,
                        Run.DEFAULT,
                        Schedule.of(IntStream.range(0, shop.jobs().size()).toArray()));
    }
}
