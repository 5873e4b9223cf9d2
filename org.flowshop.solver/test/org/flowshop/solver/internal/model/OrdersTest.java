package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdersTest {
    @Test
    void editsAnOrderInPlace() {
        int[] order = Orders.identity(6);
        Orders.move(order, 1, 4);
        assertThat(order).containsExactly(0, 2, 3, 4, 1, 5);
        Orders.move(order, 5, 2);
        assertThat(order).containsExactly(0, 2, 5, 3, 4, 1);
        assertThat(Orders.remove(order, 6, 2)).isEqualTo(5);
        Orders.insert(order, 5, 1, 5);
        assertThat(order).containsExactly(0, 5, 2, 3, 4, 1);
        assertThat(Orders.positionOf(order, 4)).isEqualTo(4);
    }

    @Test
    void copiesShareNoArray() {
        int[][] orders = {{0, 1}, {1, 0}};
        assertThat(Orders.copy(orders)).isDeepEqualTo(orders);
        int[][] each = Orders.perMachine(new int[][] {orders[1]}, 2);
        Orders.swap(each[0], 0, 1);
        assertThat(each).isDeepEqualTo(orders);
    }

    @Test
    void everyOrderCanBeDrawn() {
        Random random = new Random(1);
        assertThat(Stream.generate(() -> Arrays.toString(Orders.random(3, random)))
                        .limit(100)
                        .distinct())
                .hasSize(6);
    }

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
