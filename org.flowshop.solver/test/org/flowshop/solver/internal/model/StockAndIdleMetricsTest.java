package org.flowshop.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;
import org.junit.jupiter.api.Test;

class StockAndIdleMetricsTest {
    /** A passes both machines at 0. B takes the first at 0 too, and the second at 5. */
    @Test
    void countsOperationsThatTakeNoTime() {
        Instance instance = new Instance(Shop.of(
                "Line",
                List.of(Machine.of("X"), Machine.of("Y")),
                List.of(Job.of("A", 0, 0), Job.of("B", 5, 1).withVolumes(List.of(BigDecimal.valueOf(2))))));
        StockAndIdleMetrics metrics = new StockAndIdleMetrics(
                new Timetable(instance, instance.expected).fill(Queues.of(new int[] {0, 1}), 2));
        for (int use = 0; use < 2; use++) {
            assertThat(metrics.idle()).containsExactly(0, 5);
            assertThat(metrics.inventory()).isEqualTo(1 + 1 + 2);
            assertThat(Math.pow(metrics.softInventory(), 8)).isCloseTo(65_536 + 256, within(1e-6));
        }
    }

    @Test
    void theLastInstantHasRoomAsSchedulesGrow() {
        StockLevel stock = new StockLevel(2);
        SumsByInstant sums = new SumsByInstant(2);
        for (int last = 0; last < 50; last++) {
            stock.begin(last, 2);
            stock.add(last, 7);
            assertThat(stock.takeHighest()).isEqualTo(7);
            List<Long> taken = new ArrayList<>();
            sums.begin(last);
            sums.add(last, 7);
            sums.takeSums(taken::add);
            assertThat(taken).containsExactly(7L);
        }
    }
}
