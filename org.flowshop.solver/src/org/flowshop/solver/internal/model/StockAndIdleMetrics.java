package org.flowshop.solver.internal.model;

import java.util.function.LongConsumer;

/** What a timetable means on the shop floor: idle time and stock. Each thread needs its own. */
public final class StockAndIdleMetrics {
    private final Timetable table;
    private final Instance instance;
    private final long[] volumes;
    private final SumsByInstant sums;
    private final StockLevel stock;
    private final LongConsumer peaks = this::countPeak;
    private long highest;
    private double powers;

    public StockAndIdleMetrics(Timetable table) {
        this.table = table;
        instance = table.instance;
        volumes = instance.volumes.values();
        sums = new SumsByInstant(volumes.length);
        stock = new StockLevel(2 * volumes.length);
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
        sums.begin(lastEnd());
        for (int i = 0; i < table.size(); i++) {
            int first = table.order(0)[i] * instance.machines;
            for (int at = first; at < first + instance.machines; at++) {
                if (!instance.skips[at]) {
                    sums.add(table.start[at], volumes[at]);
                }
            }
        }
        highest = 0;
        powers = 0;
        sums.takeSums(peaks);
        return highest;
    }

    private void countPeak(long volume) {
        highest = Math.max(highest, volume);
        double square = (double) volume * volume;
        powers += square * square * (square * square);
    }

    /**
     * After {@link #inventory()}: the 8-norm of the volumes at all instants. It lies above their largest, and unlike that
     * it falls when any of the peaks does.
     */
    public double softInventory() {
        return Math.sqrt(Math.sqrt(Math.sqrt(powers)));
    }

    /** The largest volume that waits between machines. */
    public long wip() {
        stock.begin(lastEnd(), 2 * table.size() * instance.machines);
        for (int i = 0; i < table.size(); i++) {
            int first = table.order(0)[i] * instance.machines;
            long since = Long.MAX_VALUE;
            for (int at = first; at < first + instance.machines; at++) {
                if (!instance.skips[at]) {
                    if (since < table.start[at]) {
                        stock.add(since, volumes[at]);
                        stock.add(table.start[at], -volumes[at]);
                    }
                    since = table.start[at] + table.times.time[at];
                }
            }
        }
        return stock.takeHighest();
    }

    private long lastEnd() {
        long last = 0;
        for (int i = 0; i < table.size(); i++) {
            last = Math.max(last, table.end[table.order(0)[i]]);
        }
        return last;
    }
}
