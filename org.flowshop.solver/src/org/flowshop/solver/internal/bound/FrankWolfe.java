package org.flowshop.solver.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.tour.Assignment;

/**
 * Looks for a relaxation's best mixture by the method of Frank and Wolfe (1956), a row of the assignment at a time.
 * The constants were tuned on generated shops.
 */
final class FrankWolfe implements BoundSearch {
    /** It ends after so many assignments in a row that have not raised the bound by this share. */
    private static final int PATIENCE = 40;

    private static final double LEAST_GAIN = 3e-4;

    /** The blur, in mean processing times, when there have been as many assignments as jobs. */
    private static final double BLUR = 0.4;

    /** The step after so many assignments is the first of these over the second plus their number. */
    private static final double STEP = 1.5;

    private static final double STEP_DELAY = 4;

    /** Costs are rounded to this share of the largest, which is far more than the errors of floating point. */
    private static final double RESOLUTION = 0x1p-40;

    private final PathRelaxation relaxation;
    private final double meanTime;
    private final double unit;
    private final long rowWork;
    private final long[][] arcs;
    private final double[] costs;
    private final Assignment.PathSearch paths;
    private Assignment assignment;
    private int row;
    private int solved;
    private int lastGain;
    private double boundAtLastGain;
    private double bound;

    FrankWolfe(PathRelaxation relaxation, Times times) {
        this.relaxation = relaxation;
        int size = relaxation.size();
        meanTime = Math.max(1, LongStream.of(times.time).average().orElse(0));
        unit = (times.horizon() + 1) * size * RESOLUTION;
        rowWork = (size + 50L) * (times.lag.length + 4);
        arcs = new long[size][size];
        costs = new double[size];
        paths = new Assignment.PathSearch(arcs);
        assignment = Assignment.empty(size);
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public boolean isSettled() {
        return solved - lastGain >= PATIENCE;
    }

    @Override
    public long improve(double known) {
        long before = paths.work();
        if (row == 0) {
            relaxation.mix(BLUR * meanTime * Math.sqrt(arcs.length / (solved + 1.0)));
        }
        relaxation.costs(row, costs);
        Arrays.setAll(arcs[row], column -> (long) Math.min(Assignment.BANNED, Math.floor(costs[column] / unit) - 1));
        paths.assign(assignment, row++);
        if (row == arcs.length) {
            learn(assignment.columns());
            assignment = assignment.emptied();
            row = 0;
        }
        return paths.work() - before + rowWork;
    }

    private void learn(int[] columns) {
        long cost = IntStream.range(0, columns.length)
                .mapToLong(each -> arcs[each][columns[each]])
                .sum();
        bound = Math.max(bound, relaxation.value(cost * unit));
        relaxation.learn(columns, STEP / (solved++ + STEP_DELAY));
        if (bound > boundAtLastGain * (1 + LEAST_GAIN)) {
            boundAtLastGain = bound;
            lastGain = solved;
        }
    }
}
