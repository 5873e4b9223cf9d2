package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalSorterTest {
    @ParameterizedTest
    @ValueSource(ints = {12, 300})
    void sortsLikeTheJdksStableSortAndLeavesTheFirstJobsAlone(int size) {
        Random random = new Random(size);
        long[] arrival = random.longs(size, 0, size / 3).toArray();
        int[] ties = Orders.random(size, random);
        int[] jobs = Orders.random(size, random);
        int[] first = Arrays.copyOf(jobs, 2);
        ArrivalSorter sorter = new ArrivalSorter(size, arrival);
        sorter.breakTiesBy(ties, size);
        sorter.sort(jobs, 2, size);

        assertThat(jobs)
                .startsWith(first)
                .endsWith(IntStream.of(ties)
                        .filter(job -> job != first[0] && job != first[1])
                        .boxed()
                        .sorted(Comparator.comparingLong(job -> arrival[job]))
                        .mapToInt(job -> job)
                        .toArray());
    }
}
