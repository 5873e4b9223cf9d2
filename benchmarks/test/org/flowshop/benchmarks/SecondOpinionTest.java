package org.flowshop.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The odd seeds have like machines. The even ones have a slow machine, a lag, releases and busy machines. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void onStagesWithTenJobs(int seed) {
        Random random = new Random(seed);
        Stage middle = Stage.of(
                "Mill",
                List.of(
                        Machine.of("M1"),
                        Machine.of("M2")
                                .withFactor(BigDecimal.valueOf(2 - seed % 2))
                                .withReady(BigDecimal.valueOf(seed % 2 == 0 ? 20 : 0))));
        Shop shop = Shop.ofStages(
                "Stages",
                List.of(
                        Stage.of("Saw", 1).withLag(BigDecimal.valueOf(seed % 2 == 0 ? 5 : 0)),
                        middle,
                        Stage.of("Paint", 2)),
                IntStream.range(0, 10)
                        .mapToObj(job -> Job.of(
                                        "J" + job,
                                        1 + random.nextInt(12),
                                        1 + random.nextInt(20),
                                        1 + random.nextInt(20))
                                .withRelease(BigDecimal.valueOf(seed % 2 == 0 ? random.nextInt(20) : 0)))
                        .toList());
        Result result =
                Trials.SOLVER.solve(shop, Run.DEFAULT.withThreads(1).withBudget(Budget.NONE.withSteps(500_000)));
        assertThat(StageCpSatModel.optimum(shop)).hasValue((long) Trials.score(result));
    }
}
