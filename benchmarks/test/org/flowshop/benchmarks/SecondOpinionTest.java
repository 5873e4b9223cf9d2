package org.flowshop.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** CP-SAT, given the rules as constraints, must prove the same optima. */
class SecondOpinionTest {
    private static void assertSameOptimum(Shop shop, Run run) {
        Result result = Trials.SOLVER.solve(shop, run);
        CpSatModel.Answer answer = new CpSatModel(shop, run).solve(600, 1);
        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(answer.proved()).isTrue();
        assertThat(answer.value()).hasValue((long) Trials.score(result));
    }

    @ParameterizedTest
    @EnumSource
    void onEachRule(RuleCase rule) {
        for (int seed = 1; seed <= 2; seed++) {
            assertSameOptimum(rule.shop(7, 4, seed), rule.run(600));
        }
    }

    @ParameterizedTest
    @EnumSource
    void onAllRulesTogether(Flow flow) {
        List<Objective> objectives = List.of(
                Objective.MAKESPAN,
                Objective.FLOWTIME,
                Objective.TARDINESS,
                Objective.MAX_TARDINESS,
                Objective.TARDY_JOBS);
        for (Objective objective : objectives) {
            Random random = new Random(objective.ordinal());
            boolean skips = flow == Flow.PERMUTATION || flow == Flow.PASSING;
            Shop shop = (skips ? RuleCase.SKIPS : RuleCase.RELEASES).shop(6, 3, objective.ordinal() + 1);
            for (RuleCase rule :
                    List.of(RuleCase.RELEASES, RuleCase.TARDY_JOBS, RuleCase.REPLANNING, RuleCase.SETUPS)) {
                shop = rule.apply(shop, random);
            }
            assertSameOptimum(
                    shop.withFlow(flow), Trials.run(Goal.of(objective), 600).withBegin(List.of("J2")));
        }
    }
}
