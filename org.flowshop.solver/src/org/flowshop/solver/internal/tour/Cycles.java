package org.flowshop.solver.internal.tour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.flowshop.solver.internal.model.Orders;

/** The cycles of an assignment, and Karp's patching of them into one tour. */
final class Cycles {
    private Cycles() {}

    /** The shortest first. */
    static List<int[]> of(int[] next) {
        List<int[]> cycles = new ArrayList<>();
        boolean[] seen = new boolean[next.length];
        int[] cycle = new int[next.length];
        for (int first = 0; first < next.length; first++) {
            int length = 0;
            for (int city = first; !seen[city]; city = next[city]) {
                seen[city] = true;
                cycle[length++] = city;
            }
            if (length > 0) {
                cycles.add(Arrays.copyOf(cycle, length));
            }
        }
        cycles.sort(Comparator.comparingInt(each -> each.length));
        return cycles;
    }

    /** Joins the shortest cycle with any other by the cheapest exchange of two successors, until one is left or the limit is reached. */
    static long patch(int[] next, long cost, long[][] arcs, long limit) {
        long total = cost;
        for (List<int[]> cycles = of(next); cycles.size() > 1 && total < limit; cycles = of(next)) {
            long least = Long.MAX_VALUE;
            int inside = 0;
            int outside = 0;
            for (int a : cycles.get(0)) {
                for (int[] other : cycles.subList(1, cycles.size())) {
                    for (int b : other) {
                        long more = arcs[a][next[b]] + arcs[b][next[a]] - arcs[a][next[a]] - arcs[b][next[b]];
                        if (more < least) {
                            least = more;
                            inside = a;
                            outside = b;
                        }
                    }
                }
            }
            Orders.swap(next, inside, outside);
            total += least;
        }
        return total;
    }
}
