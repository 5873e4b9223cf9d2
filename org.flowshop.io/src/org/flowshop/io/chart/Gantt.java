package org.flowshop.io.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/** A schedule made ready for drawing. Building it takes time in proportion to the operations, so do that once. */
public final class Gantt {
    /** What each row of the chart stands for. */
    public enum Rows {
        MACHINES,
        /** In the order of the schedule. */
        JOBS
    }

    /**
     * An operation at its expected times. It takes up room from {@code first} to {@code last}, with all its marks. The
     * exact operation is fetched on demand, as half a million of them would fill a small heap.
     */
    record Bar(
            List<Operation> all, int index, int job, int machine, double start, double end, double first, double last) {
        static Bar of(List<Operation> all, int index, Operation operation) {
            Fuzzy first = operation.hasSetup() ? operation.setupStart() : operation.start();
            return new Bar(
                    all,
                    index,
                    operation.job(),
                    operation.machine(),
                    at(operation.start()),
                    at(operation.end()),
                    first.a().doubleValue(),
                    operation.leave().d().doubleValue());
        }

        Operation operation() {
            return all.get(index);
        }
    }

    private final Shop shop;
    private final Solution solution;
    private final List<Integer> order;
    private final int[] positions;
    private final List<List<Bar>> byMachine = new ArrayList<>();
    private final List<List<Bar>> byJob = new ArrayList<>();
    private final List<BigDecimal> idle;
    private final double[] busy;
    private final BitSet late = new BitSet();
    private final double makespan;
    private final double horizon;
    private final Set<GanttLegend.Entry> marks = EnumSet.noneOf(GanttLegend.Entry.class);

    public Gantt(Shop shop, Solution solution) {
        this.shop = shop;
        this.solution = solution;
        order = solution.order();
        idle = solution.idle();
        positions = new int[order.size()];
        busy = new double[shop.machines().size()];
        shop.machines().forEach(machine -> {
            byMachine.add(new ArrayList<>());
            mark(GanttLegend.Entry.BUSY, machine.ready().signum() > 0);
        });
        shop.jobs().forEach(job -> byJob.add(new ArrayList<>()));
        List<Operation> operations = solution.operations();
        for (int index = 0; index < operations.size(); index++) {
            Operation operation = operations.get(index);
            Bar bar = Bar.of(operations, index, operation);
            byMachine.get(bar.machine()).add(bar);
            byJob.get(bar.job()).add(bar);
            busy[bar.machine()] += bar.end() - bar.start();
            mark(GanttLegend.Entry.SETUP, operation.hasSetup());
            mark(GanttLegend.Entry.BLOCKED, operation.isBlocked());
        }
        Fuzzy end = solution.value(Objective.MAKESPAN);
        makespan = at(end);
        double last = end.d().doubleValue();
        for (int position = 0; position < positions.length; position++) {
            int job = order.get(position);
            positions[job] = position;
            late.set(
                    job,
                    solution.lateness(job)
                            .filter(time -> time.expected().signum() > 0)
                            .isPresent());
            Job described = shop.jobs().get(job);
            mark(GanttLegend.Entry.RELEASE, described.release().signum() > 0);
            mark(GanttLegend.Entry.DUE, described.due().isPresent());
            // A due date far beyond the end would squeeze the schedule into a corner.
            last = Math.max(
                    last,
                    described
                            .due()
                            .map(BigDecimal::doubleValue)
                            .filter(due -> due < 1.25 * makespan)
                            .orElse(0.0));
        }
        mark(GanttLegend.Entry.LATE, !late.isEmpty());
        mark(GanttLegend.Entry.FUZZY, shop.isFuzzy());
        horizon = last > 0 ? last * 1.01 : 1;
    }

    static double at(Fuzzy time) {
        return time.expected().doubleValue();
    }

    private void mark(GanttLegend.Entry entry, boolean present) {
        if (present) {
            marks.add(entry);
        }
    }

    /** The whole schedule, with idle time shown and nothing highlighted. */
    public GanttChart chart(Rows rows) {
        return new GanttChart(this, rows, all(rows), OptionalInt.empty(), false, true);
    }

    public Shop shop() {
        return shop;
    }

    public Solution solution() {
        return solution;
    }

    /** The share of the makespan in which a machine processes, on the expected times. */
    public double utilisation(int machine) {
        return makespan == 0 ? 0 : busy[machine] / makespan;
    }

    Viewport all(Rows rows) {
        return new Viewport(0, horizon, 0, count(rows));
    }

    int count(Rows rows) {
        return rows == Rows.MACHINES ? byMachine.size() : byJob.size();
    }

    /** In the order of time. */
    List<Bar> row(Rows rows, int row) {
        return rows == Rows.MACHINES ? byMachine.get(row) : byJob.get(order.get(row));
    }

    String name(Rows rows, int row) {
        return rows == Rows.MACHINES
                ? shop.machines().get(row).name()
                : shop.jobs().get(order.get(row)).name();
    }

    List<Bar> path(int job) {
        return byJob.get(job);
    }

    int rowOf(Rows rows, Bar bar) {
        return rows == Rows.MACHINES ? bar.machine() : positions[bar.job()];
    }

    int position(int job) {
        return positions[job];
    }

    boolean isLate(int job) {
        return late.get(job);
    }

    BigDecimal idle(int machine) {
        return idle.get(machine);
    }

    double makespan() {
        return makespan;
    }

    /** The kinds of mark that this schedule has. */
    Set<GanttLegend.Entry> marks() {
        return EnumSet.copyOf(marks);
    }
}
