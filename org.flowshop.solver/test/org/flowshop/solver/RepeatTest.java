package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.model.Rule;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with a step limit, in this JVM and in others whose kernels differ. */
class RepeatTest {
    private static List<String> here;

    @BeforeAll
    static void solveHere() {
        here = schedules();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Dflowshop.plain=true", "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=16"})
    void giveTheSameSchedulesWithOtherVectorsOrNone(String options) throws IOException {
        List<String> command = new ArrayList<>(List.of(options.split(" ")));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RepeatTest.class.getName()));
        Process other = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(Solver.create().usesVectorApi()).isTrue();
            assertThat(other.inputReader().lines()).containsExactlyElementsOf(here);
        } finally {
            other.destroy();
        }
    }

    public static void main(String[] arguments) {
        schedules().forEach(System.out::println);
    }

    private static List<String> schedules() {
        Stream.of(VectorKernel.values()).forEach(VectorKernel::isReady);
        Stream.of(VectorKernel.values()).forEach(kernel -> kernel.await(() -> false));
        boolean hasModule =
                ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        assertThat(VectorKernel.values())
                .as("the kernels use vectors just where the module is loaded")
                .allMatch(kernel -> kernel.isReady() == hasModule);
        Shop middling = Shops.taillard(45, 15, 4711);
        Shop setups = middling.withMachines(middling.machines().stream()
                .map(machine -> machine.withSetups(IntStream.range(0, 200)
                        .mapToObj(pair -> Setup.of("J" + (1 + pair / 5), "J" + (1 + pair % 45), Fuzzy.of(pair % 37)))
                        .toList()))
                .toList());
        return List.of(
                schedule(middling, "makespan", 1_000),
                schedule(middling, "flowtime", 1_500),
                schedule(middling, "makespan, flowtime", 100),
                schedule(Shops.taillard(90, 20, 4712), "makespan", 500),
                schedule(setups, "makespan", 200),
                schedule(middling.withFlow(Flow.BLOCKING), "makespan", 60),
                schedule(RuleSets.shop(new Random(1), 70, 10, Set.of(Rule.FUZZY, Rule.RELEASES)), "makespan", 60),
                schedule(RuleSets.shop(new Random(2), 70, 10, Set.of()), "tardiness", 250));
    }

    private static String schedule(Shop shop, String goal, long steps) {
        Run run = Run.DEFAULT.withGoal(Goal.parse(goal)).withThreads(2).withBudget(Budget.NONE.withSteps(steps));
        return Solver.create().solve(shop, run).solutions().stream()
                .map(Solution::order)
                .toList()
                .toString();
    }
}
