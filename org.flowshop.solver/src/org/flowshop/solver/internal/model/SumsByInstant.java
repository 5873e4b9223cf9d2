package org.flowshop.solver.internal.model;

import java.util.function.LongConsumer;

/** Sums amounts by instant: in an array by time where the instants lie close together, and else in an open hash table. */
final class SumsByInstant {
    /** The most instants per amount for which an array is kept, unless it fits the cache. */
    private static final int DENSE = 64;

    private static final int MOST_DIRECT = 1 << 22;
    private static final int CACHED = 1 << 17;

    /** The slot of each amount. Slots that are not in use hold 0 here and in {@link #keys}. */
    private final int[] used;

    private long[] sums = {};

    /** When hashing, each slot's instant plus 1. */
    private long[] keys = {};

    private int count;
    private boolean direct;

    /** @param most how many amounts may be added at a time */
    SumsByInstant(int most) {
        used = new int[most];
    }

    /** Starts anew, for instants from 0 to this one. The last sums must have been taken. */
    void begin(long last) {
        count = 0;
        direct = last < Math.max(CACHED, Math.min(MOST_DIRECT, (long) DENSE * used.length));
        int slots = direct ? (int) last + 1 : Integer.highestOneBit(used.length) * 4;
        sums = sums.length < slots ? new long[direct ? slots + slots / 4 : slots] : sums;
        keys = direct || keys.length > 0 ? keys : new long[slots];
    }

    void add(long instant, long amount) {
        int slot = direct ? (int) instant : slot(instant);
        sums[slot] += amount;
        used[count++] = slot;
    }

    private int slot(long instant) {
        int slot = (int) (instant * 0x9E3779B97F4A7C15L >>> 40) & keys.length - 1;
        while (keys[slot] != 0 && keys[slot] != instant + 1) {
            slot = slot + 1 & keys.length - 1;
        }
        keys[slot] = instant + 1;
        return slot;
    }

    /** Hands out each instant's sum, in no order and among zeros. */
    void takeSums(LongConsumer taker) {
        for (int i = 0; i < count; i++) {
            taker.accept(sums[used[i]]);
            sums[used[i]] = 0;
        }
        freeKeys();
    }

    private void freeKeys() {
        for (int i = 0; i < count && !direct; i++) {
            keys[used[i]] = 0;
        }
    }
}
