package org.flowshop.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowshop.solver.Job;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NewBestTest {
    static List<NewBest> kept() {
        return NewBest.all();
    }

    /** By the recurrence written out here, not by the solver. */
    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("kept")
    void aKeptOrderHasItsValueAndBeatsTheBestKnown(NewBest best) {
        assumeTrue(best.shop().startsWith("ta") || Files.isDirectory(Data.FOLDER), "the public data is not here");
        Shop shop = Data.shop(best.shop());
        assertThat(best.order())
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, shop.jobs().size()).boxed().toList());
        long[] free = new long[shop.machines().size()];
        long value = 0;
        Optional<String> previous = Optional.empty();
        for (int number : best.order()) {
            Job job = shop.jobs().get(number);
            long end = 0;
            for (int k = 0; k < free.length; k++) {
                for (Setup setup : shop.machines().get(k).setups()) {
                    free[k] += setup.from().equals(previous) && setup.to().equals(Optional.of(job.name()))
                            ? setup.time().a().longValueExact()
                            : 0;
                }
                end = Math.max(end, free[k]) + job.duration(k).a().longValueExact();
                free[k] = end;
            }
            previous = Optional.of(job.name());
            long due = best.objective() == Objective.TARDINESS
                    ? job.due().orElseThrow().longValueExact()
                    : 0;
            value = best.objective() == Objective.MAKESPAN ? end : value + Math.max(0, end - due);
        }
        assertThat(value).isEqualTo(best.value()).isLessThan(Data.bestKnown(best.shop(), best.objective()));
    }
}
