package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How a schedule's queues fared when each fuzzy time was drawn by itself, with its shape as the density.
 *
 * @param samples fewer than asked for if the solve was cancelled
 * @param jobs in the shop's order
 */
public record Risk(int samples, Distribution makespan, List<JobRisk> jobs) {
    public Risk {
        jobs = List.copyOf(jobs);
    }

    /** @param bins a histogram for charts, from the least value to the largest */
    public record Distribution(BigDecimal mean, BigDecimal p50, BigDecimal p90, BigDecimal p95, List<Bin> bins) {
        public Distribution {
            bins = List.copyOf(bins);
        }
    }

    /** The share of the samples that lie between two values. */
    public record Bin(double from, double to, double share) {}

    /**
     * @param p90 of the job's end
     * @param onTime the share of samples in which it ends by its due date; empty without one
     */
    public record JobRisk(BigDecimal p90, OptionalDouble onTime) {}
}
