package org.flowshop.solver.internal.model;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** What a timetable means on the shop floor: idle time and stock. Each thread needs its own. */
public final class StockAndIdleMetrics {
    private final Timetable table;
    private final Instance instance;
    private final OperationTimes operations;
    private final long[] volumes;
    private final long[] idle;
    private final long[] lastEnds;
    private final SumsByInstant sums;
    private final StockLevel stock;
    private final LongConsumer peaks = this::countPeak;
    private long highest;
    private double powers;

    public StockAndIdleMetrics(Timetable table) {
        this.table = table;
        instance = table.instance;
        operations = table.operations;
        idle = new long[instance.machines];
        lastEnds = new long[instance.machines];
        volumes = instance.volumes.values();
        sums = new SumsByInstant(volumes.length);
        stock = new StockLevel(2 * volumes.length);
    }

    /** Per machine, the time without processing between its first start and last end; valid until the next call. */
    public long[] idle() {
        Arrays.fill(idle, 0);
        Arrays.fill(lastEnds, -1);
        for (int stage = 0; stage < instance.stages; stage++) {
            for (int i = 0; i < table.size(); i++) {
                int job = table.order(stage)[i];
                int at = job * instance.stages + stage;
                if (!instance.skips[at]) {
                    int k = operations.machine[at];
                    idle[k] += operations.end[at]
                            - (lastEnds[k] < 0 ? operations.start[at] : lastEnds[k])
                            - table.times.machineTime[job * instance.machines + k];
                    lastEnds[k] = operations.end[at];
                }
            }
        }
        return idle;
    }

    /** The largest volume that starts at one instant. */
    public long inventory() {
        sums.begin(lastEnd());
        for (int i = 0; i < table.size(); i++) {
            int first = table.order(0)[i] * instance.stages;
            for (int at = first; at < first + instance.stages; at++) {
                if (!instance.skips[at]) {
                    sums.add(operations.start[at], volumes[at]);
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
        stock.begin(lastEnd(), 2 * table.size() * instance.stages);
        for (int i = 0; i < table.size(); i++) {
            int first = table.order(0)[i] * instance.stages;
            long since = Long.MAX_VALUE;
            for (int at = first; at < first + instance.stages; at++) {
                if (!instance.skips[at]) {
                    if (since < operations.start[at]) {
                        stock.add(since, volumes[at]);
                        stock.add(operations.start[at], -volumes[at]);
                    }
                    since = operations.end[at];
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
