package org.flowshop.solver.internal.bound;

import java.util.stream.IntStream;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.score.Task;

/**
 * Relaxes the flowtime or tardiness of jobs with equal weights to a choice of each job's position, as the linear program of
 * Wilson (1989) does. The paths lead through positions and machines to each position's end.
 */
final class PositionRelaxation implements PathRelaxation {
    private final Times times;
    private final boolean tardiness;
    private final double weight;
    private final int jobs;
    private final int stages;

    /** Per job: what is taken off its end, with the lags counted in. */
    private final double[] dates;

    /** The means of the assignments, by position and for times by machine. */
    private final double[] meanTime;

    private final double[] meanRelease;
    private final double[] meanDate;

    /** By position and machine: the share of the paths into it that come from the position before, and how many pass it. */
    private final double[] fromBefore;

    private final double[] passing;

    /** Per position: how many paths start with its release, and how many end there. */
    private final double[] starting;

    private final double[] ending;
    /** Per machine, less the lags before it: each stage counts its time from their sum. */
    private final double[] ready;

    /** What the paths that start with a ready time add. */
    private double waiting;

    PositionRelaxation(Task task, Times times, boolean tardiness) {
        this.times = times;
        this.tardiness = tardiness;
        weight = task.weight(0);
        jobs = task.instance.jobs;
        stages = task.stages;
        long lags = times.lagsBefore(stages - 1);
        double never = times.horizon();
        dates = IntStream.range(0, jobs)
                .mapToDouble(job -> (tardiness ? Math.min(never, times.due[job]) : times.release[job]) - lags)
                .toArray();
        ready = IntStream.range(0, stages)
                .mapToDouble(k -> times.ready[k] - times.lagsBefore(k))
                .toArray();
        meanTime = new double[jobs * stages];
        meanRelease = new double[jobs];
        meanDate = new double[jobs];
        fromBefore = new double[jobs * stages];
        passing = new double[jobs * stages];
        starting = new double[jobs];
        ending = new double[jobs];
        learn(Orders.byKey(jobs, job -> dates[job] + times.total(job)), 1);
    }

    @Override
    public int size() {
        return jobs;
    }

    @Override
    public void mix(double blur) {
        double[] free = ready.clone();
        for (int position = 0; position < jobs; position++) {
            double end = meanRelease[position];
            for (int k = 0, at = position * stages; k < stages; k++, at++) {
                double odds = StrictMath.exp(-Math.abs(free[k] - end) / blur);
                fromBefore[at] = (free[k] >= end ? 1 : odds) / (1 + odds);
                end = Math.max(free[k], end) + blur * StrictMath.log1p(odds) + meanTime[at];
                free[k] = end;
            }
            ending[position] = tardiness ? 1 / (1 + StrictMath.exp((meanDate[position] - end) / blur)) : 1;
        }
        traceBack();
    }

    private void traceBack() {
        double[] onward = new double[stages];
        for (int position = jobs - 1; position >= 0; position--) {
            double paths = ending[position];
            for (int k = stages - 1, at = position * stages + k; k >= 0; k--, at--) {
                passing[at] = paths + onward[k];
                onward[k] = passing[at] * fromBefore[at];
                paths = passing[at] - onward[k];
            }
            starting[position] = paths;
        }
        waiting = IntStream.range(0, stages)
                .mapToDouble(k -> onward[k] * ready[k])
                .sum();
    }

    @Override
    public void costs(int position, double[] costs) {
        for (int job = 0; job < jobs; job++) {
            double cost = starting[position] * times.release[job] - ending[position] * dates[job];
            for (int k = 0; k < stages; k++) {
                cost += passing[position * stages + k] * times.time[job * stages + k];
            }
            costs[job] = cost;
        }
    }

    @Override
    public double value(double cost) {
        return weight * (cost + waiting);
    }

    @Override
    public void learn(int[] order, double step) {
        for (int position = 0; position < jobs; position++) {
            int job = order[position];
            meanRelease[position] += step * (times.release[job] - meanRelease[position]);
            meanDate[position] += step * (dates[job] - meanDate[position]);
            for (int k = 0, at = position * stages; k < stages; k++, at++) {
                meanTime[at] += step * (times.time[job * stages + k] - meanTime[at]);
            }
        }
    }
}
