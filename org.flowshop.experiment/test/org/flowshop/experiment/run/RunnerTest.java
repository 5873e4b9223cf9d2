package org.flowshop.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.experiment.plan.Plan;
import org.flowshop.experiment.plan.PlannedRun;
import org.flowshop.experiment.plan.PlannedShop;
import org.flowshop.experiment.plan.Shard;
import org.flowshop.experiment.store.Store;
import org.flowshop.experiment.store.Study;
import org.flowshop.io.InputException;
import org.flowshop.io.generate.Taillard;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Run;
import org.flowshop.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
    private static final Solver SOLVER = Solver.create();
    private static final Run GREEDY =
            Run.DEFAULT.withName("Greedy").withAlgorithm("ig").withBudget(Budget.NONE.withSteps(3));

    @TempDir
    Path folder;

    private static Plan plan(Run... runs) {
        List<PlannedShop> shops = IntStream.of(11, 12)
                .mapToObj(number -> PlannedShop.of(Taillard.number(number).shop(), Map.of()))
                .toList();
        return new Plan("Test", shops, Stream.of(runs).map(PlannedRun::of).toList(), List.of(1L, 2L, 3L));
    }

    private Status run(Plan plan, String name) throws Exception {
        return new Runner(SOLVER, 2).run(plan, Shard.WHOLE, folder.resolve(name), Watcher.NONE);
    }

    private Study study(String... names) throws InputException {
        return Study.read(Stream.of(names).map(folder::resolve).toList());
    }

    private List<String> rows(String... names) throws InputException {
        return study(names).rows().stream()
                .map(row -> row.task() + " " + row.solve().score()
                        + row.solve().solutions().get(0).schedule())
                .toList();
    }

    /** The real solver, with something done before and after each solve. */
    private static Solver watched(Consumer<Run> before, Consumer<Run> after) {
        return (Solver) Proxy.newProxyInstance(
                Solver.class.getClassLoader(), new Class<?>[] {Solver.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("solve")) {
                        return method.invoke(SOLVER, arguments);
                    }
                    before.accept((Run) arguments[1]);
                    Object result = method.invoke(SOLVER, arguments);
                    after.accept((Run) arguments[1]);
                    return result;
                });
    }

    @Test
    void resultsAreTheSameHoweverTheWorkIsSplit() throws Exception {
        Plan plan = plan(GREEDY, GREEDY.withName("Wide").withThreads(2));
        run(plan, "whole");
        for (int k = 1; k <= 3; k++) {
            new Runner(SOLVER, 1).run(plan, new Shard(k, 3), folder.resolve(k < 3 ? "shared" : "apart"), Watcher.NONE);
        }
        assertThat(study("shared").missing())
                .hasSize(study("apart").rows().size())
                .isNotEmpty();
        assertThat(rows("shared", "apart"))
                .hasSize(12)
                .isEqualTo(rows("whole"))
                .isEqualTo(rows("whole", "shared", "whole"));
    }

    @Test
    void resumesAfterACutAtAnyPlace() throws Exception {
        run(plan(GREEDY), "out");
        List<String> whole = rows("out");
        Path file = folder.resolve("out/solves.jsonl");
        byte[] bytes = Files.readAllBytes(file);
        for (int length :
                new int[] {0, 1, bytes.length / 3, bytes.length / 2, bytes.length - 2, bytes.length - 1, bytes.length
                }) {
            Files.write(file, Arrays.copyOf(bytes, length));
            int kept = (int)
                    IntStream.range(0, length).filter(i -> bytes[i] == '\n').count();
            assertThat(study("out").rows()).hasSize(kept);
            assertThat(run(plan(GREEDY), "out").resumed()).isEqualTo(kept);
            assertThat(rows("out")).isEqualTo(whole);
            assertThat(Files.readAllLines(file)).hasSize(6);
        }
    }

    @Test
    void aDamagedLineIsSolvedAgain() throws Exception {
        run(plan(GREEDY), "out");
        Path file = folder.resolve("out/solves.jsonl");
        Files.writeString(file, Files.readString(file).replaceFirst("\"solutions\":", "\0\0\0"));
        assertThat(run(plan(GREEDY), "out").resumed()).isEqualTo(5);
        assertThat(study("out").damaged()).isEqualTo(1);
        assertThat(rows("out")).hasSize(6);
    }

    @Test
    void aChangedRunIsNeverMixedWithItsOldResults() throws Exception {
        Run neh = Run.DEFAULT.withAlgorithm("neh");
        run(plan(GREEDY, neh), "out");
        run(plan(GREEDY), "old");
        assertThat(run(plan(GREEDY.withBudget(Budget.NONE.withSteps(4)), neh), "out")
                        .resumed())
                .isEqualTo(6);
        assertThat(study("out").rows()).hasSize(12);
        assertThat(study("out").outdated()).isEqualTo(6);
        assertThatThrownBy(() -> study("old", "out")).hasMessageContaining("the run Greedy here differs");
    }

    @Test
    void aFolderIsForOneExperimentAndOneProcessOfEachShard() throws Exception {
        Plan plan = plan(GREEDY);
        try (Store held = Store.open(folder.resolve("out"), plan, Shard.WHOLE)) {
            assertThatThrownBy(() -> run(plan, "out")).hasMessageContaining("running there already");
        }
        assertThatThrownBy(() -> run(new Plan("Other", plan.shops(), plan.runs(), plan.seeds()), "out"))
                .hasMessageContaining("holds the experiment Test");
        assertThat(run(plan, "out").isComplete()).isTrue();
    }

    @Test
    void aFailureIsRecordedAndTriedAgainLater() throws Exception {
        Solver failing = watched(
                run -> {
                    if (run.seed() == 2) {
                        throw new IllegalStateException("no luck");
                    }
                },
                run -> {});
        assertThat(new Runner(failing, 2)
                        .run(plan(GREEDY), Shard.WHOLE, folder.resolve("out"), Watcher.NONE)
                        .failed())
                .isEqualTo(2);
        assertThat(study("out").rows())
                .extracting(row -> row.solve().error())
                .containsExactly("", "no luck", "", "", "no luck", "");
        assertThat(run(plan(GREEDY), "out").resumed()).isEqualTo(4);
        assertThat(study("out").rows()).hasSize(6).noneMatch(row -> row.solve().isFailed());
    }

    @Test
    void neverUsesMoreThreadsThanCores() throws Exception {
        AtomicInteger busy = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Solver counting = watched(
                run -> most.accumulateAndGet(busy.addAndGet(run.threads().orElseThrow()), Math::max),
                run -> busy.addAndGet(-run.threads().orElseThrow()));
        new Runner(counting, 3)
                .run(plan(GREEDY, GREEDY.withName("Wide").withThreads(2)), Shard.WHOLE, folder, Watcher.NONE);
        assertThat(most.get()).isBetween(2, 3);
    }

    @Test
    void cancellingKeepsFinishedSolvesOnly() throws Exception {
        AtomicInteger started = new AtomicInteger();
        Watcher watcher = new Watcher() {
            @Override
            public boolean isCancelled() {
                return started.get() > 2;
            }
        };
        Run endless = GREEDY.withName("Endless").withBudget(Budget.NONE.withSteps(Long.MAX_VALUE));
        Plan plan = plan(GREEDY, GREEDY.withName("Second"), endless);
        Status status = new Runner(watched(run -> started.incrementAndGet(), run -> {}), 1)
                .run(plan, Shard.WHOLE, folder.resolve("out"), watcher);
        assertThat(status.done()).isEqualTo(2);
        assertThat(study("out").rows()).hasSize(2).allSatisfy(row -> assertThat(
                        row.solve().replay(row.task(), SOLVER).best().score())
                .isEqualTo(row.solve().score()));
    }
}
