package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Of children that have placed the same jobs, keeps the most promising, so that the beam holds more that differ. */
final class Twins {
    private int[] table = {};
    private long[] sets = {};

    /** A job's part in the hash of a node. */
    static long mark(int job, boolean front) {
        long bits = (2L * job + (front ? 1 : 2)) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 29) * 0xBF58476D1CE4E5B9L;
        return bits ^ bits >>> 32;
    }

    /** @param setOf the hash of the child with a number */
    void thin(Shortlist list, IntToLongFunction setOf) {
        int slots = Integer.highestOneBit(list.size) * 4;
        if (table.length < slots) {
            table = new int[slots];
            sets = new long[slots / 2];
        }
        Arrays.fill(table, 0, slots, -1);
        int kept = 0;
        for (int i = 0; i < list.size; i++) {
            long key = list.keys[i];
            long set = setOf.applyAsLong((int) key);
            int slot = (int) set & slots - 1;
            while (table[slot] >= 0 && sets[table[slot]] != set) {
                slot = slot + 1 & slots - 1;
            }
            if (table[slot] < 0) {
                table[slot] = kept;
                sets[kept] = set;
                list.keys[kept++] = key;
            } else {
                list.keys[table[slot]] = Math.min(list.keys[table[slot]], key);
            }
        }
        list.size = kept;
    }
}
