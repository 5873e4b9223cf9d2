package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class OrdersTest {
    @Test
    void theRadixSortAgreesWithAStableComparisonSort() {
        Random random = new Random(1);
        double[] rare = {0, Double.MIN_VALUE, 1e300, Double.POSITIVE_INFINITY};
        for (int size = 0; size < 300; size++) {
            int weights = 1 + size % 7;
            double[] keys = DoubleStream.generate(() -> random.nextInt(20) == 0
                            ? rare[random.nextInt(rare.length)]
                            : random.nextInt(40) / (1.0 + random.nextInt(weights)))
                    .limit(size)
                    .toArray();
            assertThat(Orders.byKey(size, job -> keys[job]))
                    .isEqualTo(Orders.sorted(size, Comparator.comparingDouble(job -> keys[job])));
        }
    }
}
