package org.flowshop.solver.internal.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.flowshop.solver.internal.search.Candidate;
import org.junit.jupiter.api.Test;

class DominanceTest {
    private static Candidate at(double x, double y) {
        return new Candidate(new int[0][], new double[] {x, y});
    }

    private final List<Candidate> members = List.of(at(5, 9), at(0, 10), at(1, 8), at(4, 4), at(10, 0), at(6, 10));

    @Test
    void countsTheMembersThatEachDominates() {
        assertThat(Dominance.counts(members, () -> {})).containsExactly(1, 1, 2, 2, 0, 0);
    }

    /** In the first front, (4, 4) has the crowding distance 0.9 + 0.8, and (1, 8) has 0.4 + 0.6. */
    @Test
    void sortsByFrontThenByCrowding() {
        assertThat(Dominance.crowdedOrder(members, () -> {}))
                .map(members::indexOf)
                .containsExactly(1, 4, 3, 2, 0, 5);
    }

    @Test
    void regasRatesFallFromTheirStartAndStopAtZero() {
        assertThat(Rega.decayed(0.6, 0.7, 0.5)).isCloseTo(0.25, within(1e-12));
        assertThat(Rega.decayed(0.6, 0.7, 0.9)).isZero();
    }
}
