package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with a step limit, in this JVM and in others whose kernels differ. */
class RepeatTest {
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
            assertThat(other.inputReader().lines()).containsExactlyElementsOf(schedules());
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
                schedule(setups, "makespan", 200));
    }

    private static String schedule(Shop shop, String goal, long steps) {
        Run run = Run.DEFAULT.withGoal(Goal.parse(goal)).withThreads(2).withBudget(Budget.NONE.withSteps(steps));
        return Solver.create().solve(shop, run).solutions().stream()
                .map(Solution::order)
                .toList()
                .toString();
    }
}
