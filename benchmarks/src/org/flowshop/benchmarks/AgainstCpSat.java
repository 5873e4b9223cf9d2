package org.flowshop.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;

/** Each shop rule: {@code auto} for 2 s beside CP-SAT for 20 s, both on two threads. */
final class AgainstCpSat {
    private AgainstCpSat() {}

    static void run() {
        Table table = new Table("rule", "objective", "20 x 5: auto", "CP-SAT", "50 x 10: auto", "CP-SAT");
        for (RuleCase rule : RuleCase.values()) {
            Run run = rule.run(2).withThreads(2);
            Trials.SOLVER.solve(rule.shop(30, 8, 2), run);
            List<Object> cells = new ArrayList<>(List.of(
                    rule.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    run.goal().orElseThrow()));
            for (Shop shop : List.of(rule.shop(20, 5, 1), rule.shop(50, 10, 1))) {
                cells.add((long) Trials.score(Trials.SOLVER.solve(shop, run)));
                CpSatModel.Answer answer = new CpSatModel(shop, run).solve(20, 2);
                cells.add(
                        answer.value().isEmpty()
                                ? "none"
                                : answer.value().getAsLong() + (answer.proved() ? ", proved" : ""));
            }
            table.row(cells.toArray());
        }
        table.end();
    }
}
