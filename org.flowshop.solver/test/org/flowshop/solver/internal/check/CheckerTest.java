package org.flowshop.solver.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Stream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Shops;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Timetable;
import org.junit.jupiter.api.Test;

class CheckerTest {
    /** The earliest timetable is unique, so any other start must be refused. */
    @Test
    void rejectsEveryMovedOperation() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Shop shop = Shops.mixed(random, 4, 3, Flow.values()[seed % 4]);
            Instance instance = new Instance(shop);
            int[][] orders = Stream.generate(() -> Orders.random(4, random))
                    .limit(shop.flow() == Flow.PASSING ? 3 : 1)
                    .toArray(int[][]::new);
            Timetable table = new Timetable(instance, instance.layers.get(0)).fill(orders, 4);
            Checker checker = new Checker(shop, new Durations(shop), 0);
            assertThat(checker.check(orders, table.start)).isEqualTo(table.end);
            for (int at = 0; at < 12; at++) {
                long[] moved = table.start.clone();
                moved[at] += random.nextBoolean() ? 1 : -1;
                if (!instance.skips[at]) {
                    assertThatThrownBy(() -> checker.check(orders, moved))
                            .as("seed %d", seed)
                            .isInstanceOf(IllegalStateException.class);
                }
            }
        }
    }

    @Test
    void rejectsWrongOrdersAndALateNoWaitJob() {
        Shop shop = Shop.of("Two", new int[][] {{1, 1}, {1, 1}}).withFlow(Flow.NOWAIT);
        Checker checker = new Checker(shop, new Durations(shop), 0);
        long[] starts = {0, 1, 1, 2};
        assertThat(checker.check(new int[][] {{0, 1}}, starts)).containsExactly(2, 3);
        assertThatThrownBy(() -> checker.check(new int[][] {{0, 1}}, new long[] {0, 1, 2, 3}))
                .hasMessageContaining("sooner");
        assertThatThrownBy(() -> checker.check(new int[][] {{0, 0}}, starts)).hasMessageContaining("no permutation");
        assertThatThrownBy(() -> checker.check(new int[][] {{0}}, starts)).hasMessageContaining("every job");
        assertThatThrownBy(() -> checker.check(new int[][] {{0, 1}, {0, 1}}, starts))
                .hasMessageContaining("pass each other");
    }
}
