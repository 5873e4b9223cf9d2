package org.flowshop.solver.internal.operator;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.model.Orders;

/**
 * The crossovers, with their random choices given. Each makes the child that takes after {@code a}. Positions count
 * from 0, and a stretch runs from {@code from} to before {@code to}.
 */
final class Recombine {
    private Recombine() {}

    /** Keeps the jobs of {@code a} at some positions, and fills the others from the left in the order of {@code b}. */
    static int[] keeping(int[] a, int[] b, boolean[] kept) {
        int size = a.length;
        int[] moves = new int[size];
        for (int i = 0; i < size; i++) {
            moves[a[i]] = kept[i] ? 0 : 1;
        }
        // Without branches, which no processor could predict here.
        int[] rest = new int[size + 1];
        int count = 0;
        for (int job : b) {
            rest[count] = job;
            count += moves[job];
        }
        int[] child = a.clone();
        for (int i = 0, next = 0; i < size; i++) {
            if (!kept[i]) {
                child[i] = rest[next++];
            }
        }
        return child;
    }

    /** The positions in the stretches from one cut to the next, then from the third to the fourth. */
    static boolean[] stretches(int size, int... cuts) {
        boolean[] within = new boolean[size];
        for (int i = 0; i < cuts.length; i += 2) {
            Arrays.fill(within, cuts[i], cuts[i + 1], true);
        }
        return within;
    }

    static int[] onePoint(int[] a, int[] b, int cut) {
        return keeping(a, b, stretches(a.length, 0, cut));
    }

    /** Murata and Ishibuchi's: keeps both ends. */
    static int[] twoPoint(int[] a, int[] b, int from, int to) {
        return keeping(a, b, stretches(a.length, 0, from, to, a.length));
    }

    /** Falkenauer and Bouffouix's: keeps the middle. */
    static int[] linearOrder(int[] a, int[] b, int from, int to) {
        return keeping(a, b, stretches(a.length, from, to));
    }

    /** Zeidan's: keeps a stretch and the end. */
    static int[] threePointLinearOrder(int[] a, int[] b, int from, int to, int tail) {
        return keeping(a, b, stretches(a.length, from, to, tail, a.length));
    }

    /** Ruiz, Maroto and Alcaraz's: keeps the start, and every job that both parents have at the same position. */
    static int[] similarJobOrder(int[] a, int[] b, int cut) {
        boolean[] kept = new boolean[a.length];
        for (int i = 0; i < a.length; i++) {
            kept[i] = i < cut || a[i] == b[i];
        }
        return keeping(a, b, kept);
    }

    /** Syswerda's: the jobs that {@code b} has at the picked positions take its order. */
    static int[] orderBased(int[] a, int[] b, boolean[] picked) {
        int[] inB = positions(b);
        boolean[] kept = new boolean[a.length];
        for (int i = 0; i < a.length; i++) {
            kept[i] = !picked[inB[a[i]]];
        }
        return keeping(a, b, kept);
    }

    /** Each position takes the job of the parent that it drew; if that job is placed already, a missing one in the order of {@code a}. */
    static int[] uniform(int[] a, int[] b, boolean[] fromA) {
        int[] child = new int[a.length];
        boolean[] placed = new boolean[a.length];
        for (int i = 0; i < a.length; i++) {
            int job = fromA[i] ? a[i] : b[i];
            child[i] = placed[job] ? -1 : job;
            placed[job] = true;
        }
        for (int i = 0, next = 0; i < a.length; i++) {
            while (child[i] < 0) {
                child[i] = placed[a[next]] ? -1 : a[next];
                next++;
            }
        }
        return child;
    }

    /** Davis's: keeps the middle, and fills on from its end, round the corner, with the jobs of {@code b} from there on. */
    static int[] order(int[] a, int[] b, int from, int to) {
        int size = a.length;
        return rotated(keeping(rotated(a, to), rotated(b, to), stretches(size, size - (to - from), size)), size - to);
    }

    /** Goldberg and Lingle's: keeps the middle, and takes the rest from {@code b} through the middle's mapping. */
    static int[] partiallyMapped(int[] a, int[] b, int from, int to) {
        int[] inA = positions(a);
        int[] child = a.clone();
        for (int i = 0; i < a.length; i++) {
            if (i < from || i >= to) {
                int job = b[i];
                while (inA[job] >= from && inA[job] < to) {
                    job = b[inA[job]];
                }
                child[i] = job;
            }
        }
        return child;
    }

    /** Oliver, Smith and Holland's: keeps the cycle through a position, and takes the rest from {@code b} in place. */
    static int[] cycle(int[] a, int[] b, int through) {
        int[] inA = positions(a);
        int[] child = b.clone();
        int i = through;
        do {
            child[i] = a[i];
            i = inA[b[i]];
        } while (i != through);
        return child;
    }

    /**
     * Whitley's: starts as {@code a} does, and goes on to the neighbour in either parent that has the fewest neighbours
     * left. An order is a path, so its ends are not neighbours.
     *
     * @param draw picks a number below its argument, for ties and dead ends
     */
    static int[] edges(int[] a, int[] b, IntUnaryOperator draw) {
        int size = a.length;
        int[] inA = positions(a);
        int[] inB = positions(b);
        int[][] neighbours = new int[size][];
        Arrays.setAll(neighbours, job -> IntStream.concat(beside(a, inA[job]), beside(b, inB[job]))
                .distinct()
                .toArray());
        int[] left = Stream.of(neighbours).mapToInt(each -> each.length).toArray();
        int[] child = a.clone();
        int[] inChild = inA;
        for (int i = 1; i < size; i++) {
            int next = -1;
            int ties = 0;
            for (int job : neighbours[child[i - 1]]) {
                left[job]--;
                if (inChild[job] >= i && (next < 0 || left[job] <= left[next])) {
                    ties = next >= 0 && left[job] == left[next] ? ties + 1 : 1;
                    next = draw.applyAsInt(ties) == 0 ? job : next;
                }
            }
            int position = next < 0 ? i + draw.applyAsInt(size - i) : inChild[next];
            Orders.swap(child, i, position);
            inChild[child[position]] = position;
            inChild[child[i]] = i;
        }
        return child;
    }

    private static IntStream beside(int[] order, int position) {
        return IntStream.of(position - 1, position + 1)
                .filter(i -> i >= 0 && i < order.length)
                .map(i -> order[i]);
    }

    private static int[] rotated(int[] order, int by) {
        int[] rotated = Arrays.copyOfRange(order, by, by + order.length);
        System.arraycopy(order, 0, rotated, order.length - by, by);
        return rotated;
    }

    private static int[] positions(int[] order) {
        int[] positions = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            positions[order[i]] = i;
        }
        return positions;
    }
}
