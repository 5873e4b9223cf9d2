package org.flowshop.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scores the kept schedules by recurrences written out here, not by the solver. */
class NewBestTest {
    static List<NewBest> kept() {
        return NewBest.all();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("kept")
    void aKeptScheduleHasItsValueAndBeatsTheBestKnown(NewBest best) {
        assumeTrue(
                best.shop().startsWith("ta") && best.flow() == Flow.PERMUTATION || Files.isDirectory(Data.FOLDER),
                "the public data is not here");
        Shop shop = Data.shop(best.shop());
        for (int stage = 0; stage < shop.stages().size(); stage++) {
            assertThat(IntStream.range(shop.firstMachine(stage), shop.firstMachine(stage + 1))
                            .boxed()
                            .flatMap(k -> best.schedule().order(k).stream()))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, shop.jobs().size()).boxed().toList());
        }
        assertThat(best.flow()).isNotEqualTo(Flow.NOWAIT);
        long[] ends = best.flow() == Flow.BLOCKING
                ? endsWithoutBuffers(shop, best.schedule().order(0))
                : ends(shop, best.schedule());
        long value = best.objective() == Objective.MAKESPAN
                ? LongStream.of(ends).max().orElseThrow()
                : IntStream.range(0, ends.length)
                        .mapToLong(job -> Math.max(
                                0,
                                ends[job]
                                        - shop.jobs()
                                                .get(job)
                                                .due()
                                                .map(BigDecimal::longValueExact)
                                                .orElse(0L)))
                        .sum();
        assertThat(value)
                .isEqualTo(best.value())
                .isLessThan(Data.bestKnown(best.shop(), best.objective(), best.flow()));
    }

    private static long time(Shop shop, int job, int machine) {
        return shop.jobs().get(job).duration(shop.stageOf(machine)).a().longValueExact();
    }

    private static long[] ends(Shop shop, Schedule schedule) {
        long[] ends = new long[shop.jobs().size()];
        for (int k = 0; k < shop.machines().size(); k++) {
            long free = 0;
            Optional<String> previous = Optional.empty();
            for (int job : schedule.order(k)) {
                Optional<String> next = Optional.of(shop.jobs().get(job).name());
                for (Setup setup : shop.machines().get(k).setups()) {
                    free += setup.from().equals(previous) && setup.to().equals(next)
                            ? setup.time().a().longValueExact()
                            : 0;
                }
                free = Math.max(free, ends[job]) + time(shop, job, k);
                ends[job] = free;
                previous = next;
            }
        }
        return ends;
    }

    private static long[] endsWithoutBuffers(Shop shop, List<Integer> order) {
        long[] ends = new long[order.size()];
        long[] left = new long[shop.machines().size() + 1];
        for (int job : order) {
            ends[job] = left[0];
            for (int k = 0; k < shop.machines().size(); k++) {
                ends[job] = Math.max(ends[job] + time(shop, job, k), left[k + 1]);
                left[k] = ends[job];
            }
        }
        return ends;
    }
}
