package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.check.Past;
import org.junit.jupiter.api.Test;

/** Chains drawn by hand, for the jobs in their order. "B2" is the second job on the second machine. */
class CriticalPathTest {
    private static Shop line(int[]... times) {
        return Shop.of("Line", times);
    }

    private static String path(Shop shop) {
        return path(new Instance(shop));
    }

    private static String path(Instance instance) {
        Timetable table = new Timetable(instance, instance.expected)
                .fill(Queues.of(Orders.identity(instance.jobs)), instance.jobs);
        return IntStream.of(CriticalPath.of(table))
                .mapToObj(at -> Character.toString('A' + at / instance.stages) + (at % instance.stages + 1))
                .collect(Collectors.joining(" "));
    }

    private static Shop released(int time) {
        Shop shop = line(new int[] {2, 1}, new int[] {2, 1});
        return shop.withJobs(List.of(shop.jobs().get(0), shop.jobs().get(1).withRelease(BigDecimal.valueOf(time))));
    }

    @Test
    void followsTheJobOrTheMachineThatIsLaterAndTheJobOnATie() {
        assertThat(path(line(new int[] {1, 5}, new int[] {2, 1}))).isEqualTo("B2 A2 A1");
        assertThat(path(line(new int[] {1, 2}, new int[] {2, 1}))).isEqualTo("B2 B1 A1");
        assertThat(path(line(new int[] {1, 5}, new int[] {2, 0}))).isEqualTo("B2 A2 A1");
        Shop shop = line(new int[] {1, 3}, new int[] {2, 1});
        assertThat(path(shop.withStages(List.of(
                        shop.stages().get(0).withLag(BigDecimal.TEN),
                        shop.stages().get(1)))))
                .isEqualTo("B2 A2 A1");
    }

    @Test
    void stopsAtAReleaseOrAReplanning() {
        assertThat(path(released(3))).isEqualTo("B2 B1");
        assertThat(path(released(2))).isEqualTo("B2 B1 A1");
        List<Past.Step> started = List.of(new Past.Step("J1", 0, Fuzzy.ZERO, Fuzzy.ZERO));
        assertThat(path(new Instance(released(0), new Past(BigDecimal.valueOf(3), started, List.of()))))
                .isEqualTo("B2 B1");
        assertThat(path(new Instance(released(0), new Past(BigDecimal.valueOf(2), started, List.of()))))
                .isEqualTo("B2 B1 A1");
    }

    @Test
    void passesOverASkippedMachine() {
        Optional<Fuzzy> one = Optional.of(Fuzzy.of(1));
        List<Machine> machines = List.of(Machine.of("X"), Machine.of("Y"), Machine.of("Z"));
        assertThat(path(Shop.of("Line", machines, List.of(Job.skipping("A", List.of(one, Optional.empty(), one))))))
                .isEqualTo("A3 A1");
        assertThat(path(Shop.of("Line", machines, List.of(Job.skipping("A", List.of(Optional.empty(), one, one))))))
                .isEqualTo("A3 A2");
    }

    /** B holds the first machine until the second takes it at 6, and C takes long there. */
    @Test
    void aBlockedMachineWaitsForTheNext() {
        assertThat(path(line(new int[] {1, 5}, new int[] {1, 1}, new int[] {9, 1})
                        .withFlow(Flow.BLOCKING)))
                .isEqualTo("C2 C1 B2 A2 A1");
    }

    /** B must reach the second machine at 6, and C follows it on the first. */
    @Test
    void withoutWaitsALaterMachineHoldsAJobBack() {
        assertThat(path(line(new int[] {1, 5}, new int[] {1, 1}, new int[] {9, 1})
                        .withFlow(Flow.NOWAIT)))
                .isEqualTo("C2 C1 B1 A2 A1");
    }
}
