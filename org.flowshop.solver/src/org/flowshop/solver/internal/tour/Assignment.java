package org.flowshop.solver.internal.tour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.model.Orders;

/**
 * Gives each city a successor at the least cost, with arcs banned and fixed. It keeps the dual values, so after one more ban a
 * single shortest path restores the optimum.
 */
public final class Assignment {
    public static final long BANNED = Long.MAX_VALUE / 4;
    private static final int NONE = -1;

    final int[] next;

    /** Per city, the dual value of entering it. That of leaving one follows from its arc. */
    private final long[] entering;

    long cost;

    private Assignment(int[] next, long[] entering, long cost) {
        this.next = next;
        this.entering = entering;
        this.cost = cost;
    }

    public static Assignment empty(int cities) {
        int[] next = new int[cities];
        Arrays.fill(next, NONE);
        return new Assignment(next, new long[cities], 0);
    }

    /** The dual value of each column of a square table, when each row takes one at the least total cost. A good guess makes it quicker. */
    public static long[] prices(long[][] arcs, long[] guess) {
        Assignment all = guessed(arcs.length, guess);
        PathSearch paths = new PathSearch(arcs);
        IntStream.range(0, arcs.length).forEach(row -> paths.assign(all, row));
        return all.entering;
    }

    /** An empty assignment with these dual values, from which like costs are quick to solve. */
    public Assignment emptied() {
        return guessed(next.length, entering);
    }

    private static Assignment guessed(int cities, long[] prices) {
        Assignment empty = empty(cities);
        System.arraycopy(prices, 0, empty.entering, 0, prices.length);
        return empty;
    }

    /** Per row. */
    public int[] columns() {
        return next.clone();
    }

    Assignment copy() {
        return new Assignment(next.clone(), entering.clone(), cost);
    }

    /** Finds augmenting paths, and has the room for that. */
    public static final class PathSearch {
        private final long[][] arcs;
        private final long[] distance;
        private final int[] via;
        private final int[] owner;
        private final int[] columns;
        private long work;

        /** @param arcs the search reads them as they are at each call */
        public PathSearch(long[][] arcs) {
            this.arcs = arcs;
            distance = new long[arcs.length];
            via = new int[arcs.length];
            owner = new int[arcs.length];
            columns = new int[arcs.length];
        }

        public long work() {
            return work;
        }

        /** Gives a row its first column. */
        public void assign(Assignment of, int row) {
            reassign(of, row, new boolean[arcs.length], 0, BANNED);
        }

        /**
         * Finds a city a successor anew, unless that would cost the limit or more.
         *
         * @param fixed the cities whose predecessors must stay
         * @param arc what the city's present arc cost before it was banned
         */
        boolean reassign(Assignment of, int city, boolean[] fixed, long arc, long limit) {
            int old = of.next[city];
            long leaving = old == NONE ? 0 : arc - of.entering[old];
            Arrays.fill(owner, NONE);
            int open = 0;
            for (int each = 0; each < arcs.length; each++) {
                if (each != city && of.next[each] != NONE) {
                    owner[of.next[each]] = each;
                }
                if (!fixed[each]) {
                    columns[open++] = each;
                    distance[each] = BANNED;
                }
            }
            int all = open;
            long reached = 0;
            int column = NONE;
            for (int row = city; row != NONE; row = owner[column]) {
                long[] costs = arcs[row];
                long base = row == city ? -leaving : reached - costs[column] + of.entering[column];
                int nearest = 0;
                reached = BANNED;
                for (int i = 0; i < open; i++) {
                    int to = columns[i];
                    long through = base + costs[to] - of.entering[to];
                    if (through < distance[to]) {
                        distance[to] = through;
                        via[to] = row;
                    }
                    if (distance[to] < reached) {
                        reached = distance[to];
                        nearest = i;
                    }
                }
                work += 2L * open + 20;
                if (reached >= Math.min(BANNED / 2, limit - of.cost)) {
                    return false;
                }
                column = columns[nearest];
                Orders.swap(columns, nearest, --open);
            }
            for (int i = open; i < all; i++) {
                of.entering[columns[i]] -= reached - distance[columns[i]];
            }
            of.cost += reached;
            for (int row = NONE; row != city; ) {
                row = via[column];
                int freed = of.next[row];
                of.next[row] = column;
                column = freed;
            }
            return true;
        }
    }
}
