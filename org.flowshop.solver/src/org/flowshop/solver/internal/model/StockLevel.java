package org.flowshop.solver.internal.model;

/** A level that amounts raise and lower over time: in an array by time where the instants lie close together, and else sorted. */
final class StockLevel {
    /** Up to so many instants per amount, walking through all of them is quicker than sorting. */
    private static final int DENSE = 16;

    private static final int MOST_DIRECT = 1 << 22;

    private final int capacity;

    /** By instant; all 0 between uses. */
    private long[] changes = {};

    private RadixSorter pairs = new RadixSorter(0);
    private long last;
    private boolean direct;

    /** @param capacity how many amounts may be added at a time */
    StockLevel(int capacity) {
        this.capacity = capacity;
    }

    /** Starts anew, for about so many amounts at instants from 0 to the last. The last highest must have been taken. */
    void begin(long lastInstant, int amounts) {
        last = lastInstant;
        direct = last < Math.min(MOST_DIRECT, (long) DENSE * amounts);
        if (direct && changes.length <= last) {
            changes = new long[(int) (last + last / 4 + 1)];
        }
        if (!direct && pairs.capacity() < capacity) {
            pairs = new RadixSorter(capacity);
        }
        pairs.clear();
    }

    void add(long instant, long amount) {
        if (direct) {
            changes[(int) instant] += amount;
        } else {
            pairs.add(instant, amount);
        }
    }

    /** The highest that the level is after all the amounts of an instant. */
    long takeHighest() {
        long level = 0;
        long most = 0;
        if (direct) {
            for (int instant = 0; instant <= last; instant++) {
                level += changes[instant];
                changes[instant] = 0;
                most = Math.max(most, level);
            }
            return most;
        }
        pairs.sort();
        for (int i = 0; i < pairs.size(); i++) {
            level += pairs.value(i);
            most = pairs.isLastOfItsKey(i) ? Math.max(most, level) : most;
        }
        return most;
    }
}
