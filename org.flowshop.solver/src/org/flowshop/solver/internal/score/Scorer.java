package org.flowshop.solver.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.model.StockAndIdleMetrics;
import org.flowshop.solver.internal.model.Timetable;
import org.jspecify.annotations.Nullable;

/** Scores schedules of a task's jobs under any rule and goal. Each thread needs its own. */
public final class Scorer {
    private final Task task;
    private final Prefix start;
    private final Prefix walk;
    private final boolean needsTimetable;
    private final Values values = new Values();
    private final List<Timetable> tables = new ArrayList<>();
    private final List<StockAndIdleMetrics> floor = new ArrayList<>();
    private final int[][] single = {{}};
    private int[][] whole = {};

    /** For the commonest task, the makespan of a crisp textbook shop, which ints score faster. */
    private final @Nullable IntInstance ints;

    public Scorer(Task task) {
        this.task = task;
        start = new Prefix(task);
        walk = new Prefix(start);
        needsTimetable = task.needsStockOrIdle();
        ints = task.isOnly(Objective.MAKESPAN) && task.ints().exact ? task.ints() : null;
    }

    /** The goal's objectives for the first jobs of an order; valid until the next call. */
    public Values values(int[] order, int size) {
        if (needsTimetable) {
            single[0] = order;
            return fromTimetables(single, size);
        }
        IntInstance textbook = ints;
        if (textbook != null && size > 0) {
            int[] free = textbook.start.clone();
            for (int i = 0; i < size; i++) {
                textbook.append(free, order[i]);
            }
            values.set(Objective.MAKESPAN, 0, free[free.length - 1]);
            return values;
        }
        walk.copyFrom(start);
        for (int i = 0; i < size; i++) {
            walk.append(order[i]);
        }
        return walk.values;
    }

    /** The goal's objectives for one order, or one per machine; valid until the next call. */
    public Values values(int[][] orders) {
        return orders.length == 1 ? values(orders[0], task.size) : fromTimetables(orders, task.size);
    }

    /** The first criterion's score. */
    public double score(int[] order, int size) {
        return task.formulas.get(0).score(values(order, size));
    }

    /** Every criterion's score. */
    public double[] point(int[][] orders) {
        return point(values(orders));
    }

    public double[] point(Values of) {
        double[] point = new double[task.formulas.size()];
        for (int i = 0; i < point.length; i++) {
            point[i] = task.formulas.get(i).score(of);
        }
        return point;
    }

    /** The point of the schedule last scored, but by {@link StockAndIdleMetrics#softInventory()}. */
    public double[] softPoint() {
        values.set(Objective.INVENTORY, 0, floor.get(0).softInventory() * task.instance.volumes.unit());
        return point(values);
    }

    /** The timetable on the expected times; valid until the next call. */
    public Timetable timetable(int[][] orders) {
        return expected().fill(withBegin(orders, task.size), task.instance.jobs);
    }

    private Values fromTimetables(int[][] orders, int size) {
        int[][] all = withBegin(orders, size);
        int count = size + task.begin.length;
        Timetable expected = expected();
        values.clear();
        for (int layer = 0; layer < task.layers.length; layer++) {
            Timetable table = tables.get(layer).fill(all, count);
            for (int i = 0; i < count; i++) {
                values.addJob(task, layer, all[0][i], table.end[all[0][i]]);
            }
        }
        if (needsTimetable) {
            if (tables.size() > task.layers.length) {
                expected.fill(all, count);
            }
            addStockAndIdle(floor.get(0));
        }
        return values;
    }

    private void addStockAndIdle(StockAndIdleMetrics measures) {
        for (int k = 0; task.needs(Objective.IDLE) && k < task.machines; k++) {
            values.add(Objective.IDLE, 0, measures.idle(k));
        }
        if (task.needs(Objective.INVENTORY)) {
            values.set(Objective.INVENTORY, 0, measures.inventory() * task.instance.volumes.unit());
        }
        if (task.needs(Objective.WIP)) {
            values.set(Objective.WIP, 0, measures.wip() * task.instance.volumes.unit());
        }
    }

    /** The last of the timetables, which are made on first use. */
    private Timetable expected() {
        if (tables.isEmpty()) {
            Stream.concat(Stream.of(task.layers), Stream.of(task.instance.expected))
                    .distinct()
                    .forEach(times -> tables.add(new Timetable(task.instance, times)));
            floor.add(new StockAndIdleMetrics(tables.get(tables.size() - 1)));
        }
        return tables.get(tables.size() - 1);
    }

    private int[][] withBegin(int[][] orders, int size) {
        if (task.begin.length == 0) {
            return orders;
        }
        if (whole.length != orders.length) {
            whole = new int[orders.length][];
            Arrays.setAll(whole, k -> Arrays.copyOf(task.begin, task.instance.jobs));
        }
        for (int k = 0; k < orders.length; k++) {
            System.arraycopy(orders[k], 0, whole[k], task.begin.length, size);
        }
        return whole;
    }
}
