package org.flowshop.solver.internal.tree;

import java.util.Arrays;

/** Keeps the least keys that it is given. A key is a child's guide in the high half, and its number in the low half. */
final class Shortlist {
    long[] keys = new long[64];
    int size;

    /** Keys from this on are turned away. */
    long threshold;

    private int wanted;

    static long key(float guide, int child) {
        return (long) Float.floatToRawIntBits(guide) << 32 | child;
    }

    void reset(int count, long limit) {
        wanted = count;
        threshold = limit;
        size = 0;
    }

    void add(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        keys[size++] = key;
        if (size >= 2 * wanted) {
            trim();
        }
    }

    void addAll(Shortlist other) {
        for (int i = 0; i < other.size; i++) {
            if (other.keys[i] < threshold) {
                add(other.keys[i]);
            }
        }
    }

    /** Drops all but the wanted number, by Hoare's selection. */
    void trim() {
        if (size <= wanted) {
            return;
        }
        int low = 0;
        int high = size - 1;
        while (low < high) {
            long pivot = keys[wanted];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    long key = keys[i];
                    keys[i++] = keys[j];
                    keys[j--] = key;
                }
            }
            low = j < wanted ? i : low;
            high = wanted < i ? j : high;
        }
        threshold = keys[wanted];
        size = wanted;
    }
}
