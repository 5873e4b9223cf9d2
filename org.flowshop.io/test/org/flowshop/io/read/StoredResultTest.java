package org.flowshop.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.flowshop.io.InputException;
import org.flowshop.io.Shops;
import org.flowshop.io.write.ResultFormat;
import org.flowshop.solver.Budget;
import org.flowshop.solver.EarlierSchedule;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sample;
import org.flowshop.solver.Sampling;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredResultTest {
    private static final Solver SOLVER = Solver.create();

    @TempDir
    Path folder;

    private Path written(Result result) throws IOException {
        Path file = folder.resolve("result.json");
        ResultFormat.JSON.write(result, file);
        return file;
    }

    @Test
    void aResultIsWrittenTheSameAfterItIsOpened() throws Exception {
        Run run = Run.DEFAULT.withBudget(Budget.NONE.withSteps(50)).withThreads(1);
        List<Result> results = new ArrayList<>(List.of(
                Shops.plant(),
                Shops.inOrder(Shops.ruled()),
                SOLVER.solve(Shops.named(3), run.withGoal(Goal.parse("makespan, flowtime"))),
                SOLVER.solve(
                        Shops.named(4),
                        run.withAlgorithm("ga")
                                .withSetting("crossover", org.flowshop.solver.Setting.parse("[pmx: 0.3, lox: 0.7]")))));
        for (long seed = 0; seed < 12; seed++) {
            results.add(SOLVER.solve(
                    Shops.dated(seed * 7919),
                    run.withGoal(Goal.parse("tardiness then makespan"))
                            .withSampling(new Sampling(20, BigDecimal.TEN))));
        }
        for (Result result : results) {
            String text = Files.readString(written(result));
            StoredResult stored = StoredResult.read(folder.resolve("result.json"));
            Result opened = stored.on(SOLVER, result.shop());
            assertThat(stored.isCurrent(opened)).as(text).isTrue();
            assertThat(Files.readString(written(opened))).isEqualTo(text);
        }
    }

    @Test
    void aKeptResultHasItsCurveAndTheCommandsHasNone() throws Exception {
        Result solved = Shops.plant();
        List<Sample> curve = List.of(
                new Sample(0.25, 1, OptionalDouble.of(90), OptionalDouble.of(97.5), OptionalDouble.empty()),
                new Sample(1.5, 40, OptionalDouble.of(60), OptionalDouble.empty(), OptionalDouble.of(55)));
        Result result = new Result(
                solved.shop(), solved.run(), solved.status(), solved.lowerBound(), 2, 40, solved.solutions(), curve);
        Path kept = folder.resolve("kept.json");
        ResultFormat.keep(result, kept);
        assertThat(StoredResult.read(kept).on(SOLVER, result.shop()).trace()).isEqualTo(curve);
        assertThat(written(result)).content().doesNotContain("trace");
    }

    @Test
    void aReplannedResultStillKnowsWhatMoved() throws Exception {
        // A runs from 0 to 2, B to 5 and C to 6. At 1 comes a rush job that goes before B: B ends at 9, and C at 10.
        Job second = Job.of("B", 3).withDue(BigDecimal.valueOf(5));
        Job third = Job.of("C", 1).withDue(BigDecimal.valueOf(20)).withRelease(BigDecimal.valueOf(5));
        Shop before = Shop.of("Line", List.of(Machine.of("Cut")), List.of(Job.of("A", 2), second, third));
        Job rush = Job.of("Rush", 4).withDue(BigDecimal.valueOf(6)).withWeight(BigDecimal.TEN);
        Shop after = before.withJobs(List.of(Job.of("A", 2), second, third, rush));
        Run run = Run.DEFAULT
                .withGoal(Goal.parse("tardiness"))
                .withThreads(1)
                .withFrom(EarlierSchedule.of(before, Shops.inOrder(before).best()), BigDecimal.ONE);
        String text = Files.readString(written(SOLVER.solve(after, run)));
        assertThat(text).contains("\"moved\": [\"B\", \"C\"]", "\"becameLate\": [\"B\"]");
        Result opened = StoredResult.read(folder.resolve("result.json")).on(SOLVER, after);
        assertThat(written(opened)).content().isEqualTo(text);
    }

    @Test
    void aResultWhoseShopHasChangedLosesItsProof() throws Exception {
        Shop shop = Shops.ruled();
        StoredResult stored = StoredResult.read(written(SOLVER.solve(shop, Run.DEFAULT)));
        assertThat(stored.status()).isEqualTo(Result.Status.OPTIMAL);
        Result opened = stored.on(SOLVER, shop.withJobs(List.of(shop.jobs().get(0), Job.of("B", 1, 4))));
        assertThat(stored.isCurrent(opened)).isFalse();
        assertThat(opened.status()).isEqualTo(Result.Status.FEASIBLE);
        assertThat(opened.lowerBound()).isEmpty();
    }

    @Test
    void aDamagedFileIsALocatedError() throws Exception {
        Path file = written(Shops.plant());
        String whole = Files.readString(file);
        Files.writeString(file, whole.substring(0, whole.indexOf("\"operations\"")));
        assertThatThrownBy(() -> StoredResult.read(file))
                .hasMessageMatching(
                        ".*result.json:\\d\\d:\\d+: error: this is no whole result: the JSON is damaged or cut short.*");
        Files.writeString(file, whole.replace("\"format\": 1", "\"format\": 2"));
        assertThatThrownBy(() -> StoredResult.read(file)).hasMessageContainingAll(":2:", "a later release");
        Files.writeString(file, whole, StandardCharsets.UTF_16);
        assertThat(StoredResult.read(file).best().late()).containsExactly("SO-2407");

        List<String> values = List.of("null", "[]", "{}", "-1", "1e999999999", "\"x\"", "[1, 2]", "[[1]]", "true");
        for (MatchResult member : Pattern.compile("(?<=\": )(?:\"[^\"]*\"|[\\d.]+|\\[[^\\[\\]{]*])")
                .matcher(whole)
                .results()
                .toList()) {
            for (String value : values) {
                Files.writeString(file, whole.substring(0, member.start()) + value + whole.substring(member.end()));
                try {
                    assertThat(StoredResult.read(file).best().operations()).hasSize(4);
                } catch (InputException refusal) {
                    assertThat(refusal)
                            .hasMessageContaining("this is no whole result")
                            .hasMessageNotContaining("java.");
                }
            }
        }
    }
}
