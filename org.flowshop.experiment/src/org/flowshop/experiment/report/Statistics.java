package org.flowshop.experiment.report;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The tests and intervals of a report. Ranks, distributions and Wilcoxon's test come from Commons Statistics. */
final class Statistics {
    private static final int RESAMPLES = 2_000;

    /** Resampling stops growing here, where the interval is hairline anyway. */
    private static final long MOST_DRAWS = 20_000_000;

    /** Friedman's test, corrected for ties. Rank 1 is the least value. */
    record Friedman(double[] meanRanks, double chiSquared, double p) {}

    private Statistics() {}

    static double mean(double[] values) {
        return DoubleStream.of(values).average().orElse(Double.NaN);
    }

    static double[] quantiles(double[] values, double... shares) {
        return Quantile.withDefaults()
                .withCopy(true)
                .with(Quantile.EstimationMethod.HF7)
                .evaluate(values, shares);
    }

    /** The 95% percentile bootstrap interval of the mean. It is seeded, so a report repeats. */
    static double[] interval(double[] values) {
        if (values.length < 2) {
            return new double[] {Double.NaN, Double.NaN};
        }
        SplittableRandom random = new SplittableRandom(1);
        double[] means = new double[(int) Math.max(200, Math.min(RESAMPLES, MOST_DRAWS / values.length))];
        for (int i = 0; i < means.length; i++) {
            for (int draw = 0; draw < values.length; draw++) {
                means[i] += values[random.nextInt(values.length)] / values.length;
            }
        }
        return quantiles(means, 0.025, 0.975);
    }

    /** Each block has a value for each of at least two treatments. */
    static Friedman friedman(List<double[]> blocks) {
        int treatments = blocks.get(0).length;
        double middle = (treatments + 1) / 2.0;
        double[] sums = new double[treatments];
        double spread = 0;
        for (double[] block : blocks) {
            double[] ranks = new NaturalRanking().apply(block);
            for (int i = 0; i < treatments; i++) {
                sums[i] += ranks[i];
                spread += (ranks[i] - middle) * (ranks[i] - middle);
            }
        }
        double between = DoubleStream.of(sums)
                .map(sum -> Math.pow(sum - blocks.size() * middle, 2))
                .sum();
        double chiSquared = spread == 0 ? 0 : (treatments - 1) * between / spread;
        double[] meanRanks =
                DoubleStream.of(sums).map(sum -> sum / blocks.size()).toArray();
        return new Friedman(
                meanRanks, chiSquared, ChiSquaredDistribution.of(treatments - 1).survivalProbability(chiSquared));
    }

    /** The two-sided p of Wilcoxon's signed-rank test. Zeros are dropped, as Wilcoxon did. */
    static double wilcoxon(double[] differences) {
        double[] nonzero = DoubleStream.of(differences)
                .filter(difference -> difference != 0)
                .toArray();
        return nonzero.length == 0
                ? 1
                : Math.min(
                        1, WilcoxonSignedRankTest.withDefaults().test(nonzero).getPValue());
    }

    /** Holm's step-down adjustment, in the order given. */
    static double[] holm(double[] p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double most = 0;
        for (int rank = 0; rank < p.length; rank++) {
            most = Math.max(most, Math.min(1, (p.length - rank) * p[rising.get(rank)]));
            adjusted[rising.get(rank)] = most;
        }
        return adjusted;
    }
}
