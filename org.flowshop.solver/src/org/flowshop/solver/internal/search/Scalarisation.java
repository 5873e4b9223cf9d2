package org.flowshop.solver.internal.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.flowshop.solver.Criterion;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Objective;

/** Turns the points of a front into one score, with a share for each criterion. */
public record Scalarisation(double[] weights) {
    /** Random shares, often of one criterion alone, each measured against the front's range in it. */
    public static Scalarisation draw(List<Candidate> front, SplitMix64 random) {
        double[] weights = new double[front.get(0).point().length];
        if (weights.length == 1 || random.chance(0.3)) {
            return of(random.nextInt(weights.length), weights.length);
        }
        for (int i = 0; i < weights.length; i++) {
            int criterion = i;
            DoubleSummaryStatistics span = front.stream()
                    .mapToDouble(member -> member.point()[criterion])
                    .summaryStatistics();
            double range = Math.max(span.getMax() - span.getMin(), span.getMax() / 100);
            weights[i] = -Math.log(1 - random.nextDouble()) / (range > 0 ? range : 1);
        }
        return new Scalarisation(weights);
    }

    public static Scalarisation of(int criterion, int criteria) {
        double[] weights = new double[criteria];
        weights[criterion] = 1;
        return new Scalarisation(weights);
    }

    public double score(double[] point) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * point[i];
        }
        return sum;
    }

    public Candidate best(List<Candidate> front) {
        return Collections.min(front, Comparator.comparingDouble(member -> score(member.point())));
    }

    /** A goal's criteria as one weighted sum, up to a factor. */
    public Goal of(Goal goal) {
        double largest = DoubleStream.of(weights).max().orElse(1);
        Map<Objective, BigDecimal> sum = new EnumMap<>(Objective.class);
        for (int i = 0; i < weights.length; i++) {
            BigDecimal share = BigDecimal.valueOf(weights[i] / largest);
            goal.criteria()
                    .get(i)
                    .weights()
                    .forEach((objective, weight) -> sum.merge(
                            objective,
                            weight.multiply(share).setScale(Limits.DECIMALS, RoundingMode.HALF_UP),
                            BigDecimal::max));
        }
        return new Goal(List.of(new Criterion(sum)));
    }
}
