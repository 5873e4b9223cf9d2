package org.flowshop.solver.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.flowshop.solver.RuleSets;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.SplitMix64;
import org.junit.jupiter.api.Test;

class PieceSequenceTest {
    @Test
    void givesTheTimetablesMakespanAndBeatsEveryPlaceOfTheWholeJob() {
        int passes = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Shop shop = RuleSets.shop(
                    random,
                    8,
                    2 + random.nextInt(8),
                    seed % 2 == 0 ? Set.of(Rule.PASSING) : Set.of(Rule.PASSING, Rule.READY_TIMES));
            Task task = RuleSets.task(shop, Run.DEFAULT);
            Scorer scorer = new Scorer(task);
            PieceSequence sequence = new PieceSequence(task.ints(), new SplitMix64(seed));
            int[] order = Orders.random(8, random);
            sequence.read(Queues.of(order));
            sequence.remove(order[0]);
            int first = sequence.insert(order[0], Integer.MAX_VALUE, 1_000);
            for (int position = 0; position < order.length; position++) {
                int[] moved = order.clone();
                Orders.move(moved, 0, position);
                assertThat((double) first).isLessThanOrEqualTo(scorer.score(moved, moved.length));
            }
            int[][] orders = Stream.generate(() -> Orders.random(8, random))
                    .limit(task.stages)
                    .toArray(int[][]::new);
            sequence.read(Queues.of(orders));
            assertThat(sequence.queues().orders()).isDeepEqualTo(orders);
            for (int turn = 0; turn < 20; turn++) {
                sequence.remove(turn % 8);
                int pieces = sequence.size();
                int makespan = sequence.insert(turn % 8, Integer.MAX_VALUE, 1_000);
                assertThat((double) makespan).as("seed %d", seed).isEqualTo(scorer.point(sequence.queues())[0]);
                passes += sequence.size() > pieces + 1 ? 1 : 0;
            }
        }
        assertThat(passes).isGreaterThan(100);
    }
}
