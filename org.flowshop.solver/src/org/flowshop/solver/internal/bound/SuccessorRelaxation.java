package org.flowshop.solver.internal.bound;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Times;

/**
 * Relaxes the makespan where no job waits between machines to a choice of each job's successor. On two neighbouring
 * machines, a job moves on only when it is done on the first and the job before it on the second. Each such pair of
 * machines gives a path, and no choice of successors suits them all.
 */
final class SuccessorRelaxation implements PathRelaxation {
    private final Times times;
    private final int stages;

    /** The last row and column: the shop's start and end. */
    private final int depot;

    /** Per pair of machines, by the first of them: its share of the mixture, and its path's mean length. */
    private final double[] shares;

    private final double[] lengths;
    private final long[] steps;

    SuccessorRelaxation(Instance instance, Times times) {
        this.times = times;
        stages = instance.stages;
        depot = instance.jobs;
        shares = new double[stages - 1];
        lengths = new double[stages - 1];
        steps = new long[stages - 1];
    }

    @Override
    public int size() {
        return depot + 1;
    }

    @Override
    public void mix(double blur) {
        double longest = DoubleStream.of(lengths).max().orElse(0);
        Arrays.setAll(shares, k -> StrictMath.exp((lengths[k] - longest) / blur));
        double sum = DoubleStream.of(shares).sum();
        Arrays.setAll(shares, k -> shares[k] / sum);
    }

    @Override
    public void costs(int job, double[] costs) {
        for (int next = 0; next <= depot; next++) {
            costs[next] = next == job ? Double.POSITIVE_INFINITY : cost(job, next);
        }
    }

    private double cost(int job, int next) {
        measure(job, next);
        double cost = 0;
        for (int k = 0; k < steps.length; k++) {
            cost += shares[k] * steps[k];
        }
        return cost;
    }

    @Override
    public double value(double cost) {
        return cost + times.lagsBefore(stages - 1);
    }

    @Override
    public void learn(int[] successors, double step) {
        Arrays.setAll(lengths, k -> (1 - step) * lengths[k]);
        for (int job = 0; job <= depot; job++) {
            measure(job, successors[job]);
            Arrays.setAll(lengths, k -> lengths[k] + step * steps[k]);
        }
    }

    /** Per machine but the last, the least time from when a job leaves it to when the next one does, or to the end. */
    private void measure(int job, int next) {
        if (job == depot) {
            long head = times.release[next];
            for (int k = 0; k < steps.length; k++) {
                head += times.time[next * stages + k];
                steps[k] = head;
            }
        } else if (next == depot) {
            long tail = 0;
            for (int k = steps.length - 1; k >= 0; k--) {
                tail += times.time[job * stages + k + 1];
                steps[k] = tail;
            }
        } else {
            for (int k = 0; k < steps.length; k++) {
                steps[k] = Times.later(times.time[next * stages + k], times.time[job * stages + k + 1]);
            }
        }
    }
}
