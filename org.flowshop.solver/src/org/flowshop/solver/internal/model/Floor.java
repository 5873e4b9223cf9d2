package org.flowshop.solver.internal.model;

import java.util.Arrays;

/** What a timetable means on the shop floor: idle time and stock. Each thread needs its own. */
public final class Floor {
    private final Timetable table;
    private final Instance instance;
    private final long[] volumes;
    private long[] instants = {};
    private long[] changes = {};
    private int[] stamps = {};
    private int[] used = {};
    private int usedCount;
    private int stamp;

    public Floor(Timetable table) {
        this.table = table;
        instance = table.instance;
        volumes = instance.volumes.values();
    }

    /** The time without processing between a machine's first start and last end. */
    public long idle(int machine) {
        int[] order = table.order(machine);
        long idle = 0;
        long lastEnd = -1;
        for (int i = 0; i < table.size(); i++) {
            if (instance.visits(order[i], machine)) {
                idle += lastEnd < 0 ? 0 : table.start(order[i], machine) - lastEnd;
                lastEnd = table.end(order[i], machine);
            }
        }
        return idle;
    }

    /** The largest volume that starts at one instant. */
    public long inventory() {
        clear();
        long most = 0;
        for (int i = 0; i < table.size(); i++) {
            int first = table.order(0)[i] * instance.machines;
            for (int at = first; at < first + instance.machines; at++) {
                if (!instance.skips[at]) {
                    most = Math.max(most, add(table.start[at], volumes[at]));
                }
            }
        }
        return most;
    }

    /** The largest volume that waits between machines. */
    public long wip() {
        clear();
        for (int i = 0; i < table.size(); i++) {
            int first = table.order(0)[i] * instance.machines;
            long since = Long.MAX_VALUE;
            for (int at = first; at < first + instance.machines; at++) {
                if (!instance.skips[at]) {
                    if (since < table.start[at]) {
                        add(since, volumes[at]);
                        add(table.start[at], -volumes[at]);
                    }
                    since = table.start[at] + table.times.time[at];
                }
            }
        }
        long[] sorted = new long[usedCount];
        Arrays.setAll(sorted, i -> instants[used[i]]);
        Arrays.sort(sorted);
        long level = 0;
        long most = 0;
        for (long instant : sorted) {
            level += add(instant, 0);
            most = Math.max(most, level);
        }
        return most;
    }

    private void clear() {
        if (stamps.length == 0 || stamp == Integer.MAX_VALUE) {
            int capacity = Integer.highestOneBit(volumes.length) * 4;
            instants = new long[capacity];
            changes = new long[capacity];
            stamps = new int[capacity];
            used = new int[2 * volumes.length];
            stamp = 0;
        }
        stamp++;
        usedCount = 0;
    }

    /** Adds to the volume at an instant, in an open hash table, and gives the new sum. */
    private long add(long instant, long volume) {
        int mask = stamps.length - 1;
        int slot = (int) (instant * 0x9E3779B97F4A7C15L >>> 40) & mask;
        while (stamps[slot] == stamp && instants[slot] != instant) {
            slot = slot + 1 & mask;
        }
        if (stamps[slot] != stamp) {
            stamps[slot] = stamp;
            instants[slot] = instant;
            changes[slot] = 0;
            used[usedCount++] = slot;
        }
        changes[slot] += volume;
        return changes[slot];
    }
}
