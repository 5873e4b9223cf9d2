package org.flowshop.solver.internal.model;

import java.util.function.LongConsumer;

/** Sums amounts by instant: in an array by time where the instants lie close together, and else by sorting them. */
final class Tally {
    /** Up to so many instants per amount, walking through all of them is quicker than sorting. */
    private static final int DENSE = 32;

    private static final int MOST_DIRECT = 1 << 22;
    private static final int CACHED = 1 << 17;

    /** The instant of each amount in {@link #sums}, which is 0 at all others. */
    private final int[] used;

    private long[] sums = {};
    private Pairs pairs = new Pairs(0);
    private int count;
    private long last;
    private boolean direct;

    /** @param most how many amounts may be added at a time */
    Tally(int most) {
        used = new int[most];
    }

    /** Starts anew, for instants from 0 to this one. The last sums must have been taken. */
    void begin(long lastInstant) {
        last = lastInstant;
        count = 0;
        direct = last < Math.max(CACHED, Math.min(MOST_DIRECT, (long) DENSE * used.length));
        if (!direct) {
            clearPairs();
        } else if (sums.length <= last) {
            sums = new long[(int) (last + last / 4 + 1)];
        }
    }

    void add(long instant, long amount) {
        if (direct) {
            sums[(int) instant] += amount;
            used[count++] = (int) instant;
        } else {
            pairs.add(instant, amount);
        }
    }

    /** Hands out each instant's sum, in no order and among zeros. */
    void takeSums(LongConsumer taker) {
        if (direct) {
            for (int i = 0; i < count; i++) {
                taker.accept(take(used[i]));
            }
            return;
        }
        pairs.sort();
        long sum = 0;
        for (int i = 0; i < pairs.size(); i++) {
            sum += pairs.value(i);
            if (pairs.isLastOfItsKey(i)) {
                taker.accept(sum);
                sum = 0;
            }
        }
    }

    /** The highest that the sums reach when they are added up in the order of time. */
    long takeHighestLevel() {
        long level = 0;
        long most = 0;
        if (direct && last < (long) DENSE * count) {
            for (int instant = 0; instant <= last; instant++) {
                level += take(instant);
                most = Math.max(most, level);
            }
            return most;
        }
        if (direct) {
            clearPairs();
            for (int i = 0; i < count; i++) {
                pairs.add(used[i], take(used[i]));
            }
        }
        pairs.sort();
        for (int i = 0; i < pairs.size(); i++) {
            level += pairs.value(i);
            most = pairs.isLastOfItsKey(i) ? Math.max(most, level) : most;
        }
        return most;
    }

    private long take(int instant) {
        long sum = sums[instant];
        sums[instant] = 0;
        return sum;
    }

    private void clearPairs() {
        pairs = pairs.capacity() < used.length ? new Pairs(used.length) : pairs;
        pairs.clear();
    }
}
