package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SumsByInstantTest {
    @Test
    void sumsAndStockAgreeWithASortedMapAsInstantsSpreadAndClose() {
        Random random = new Random(1);
        SumsByInstant byInstant = new SumsByInstant(60);
        StockLevel stock = new StockLevel(60);
        for (int turn = 0; turn < 400; turn++) {
            long spacing = List.of(1L, 1_000L, 1_000_000_007L).get(random.nextInt(3));
            Map<Long, Long> sums = new TreeMap<>();
            byInstant.begin(40 * spacing + turn);
            stock.begin(40 * spacing + turn, 60);
            for (int i = random.nextInt(61); i > 0; i--) {
                long instant = random.nextInt(41) * spacing + turn;
                long amount = random.nextInt(19) - 9;
                byInstant.add(instant, amount);
                stock.add(instant, amount);
                sums.merge(instant, amount, Long::sum);
            }
            List<Long> taken = new ArrayList<>();
            byInstant.takeSums(taken::add);
            assertThat(taken.stream().filter(sum -> sum != 0))
                    .containsExactlyInAnyOrderElementsOf(
                            sums.values().stream().filter(sum -> sum != 0).toList());
            long[] levels = sums.values().stream().mapToLong(sum -> sum).toArray();
            Arrays.parallelPrefix(levels, Long::sum);
            assertThat(stock.takeHighest()).isEqualTo(LongStream.of(levels).reduce(0, Math::max));
        }
    }
}
