package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How good a Pareto front is beside others.
 *
 * @param ndsn how many of its points no point of any front dominates
 * @param ndsad the mean Euclidean distance of its points to the ideal point, which has the least of each criterion
 * @param spacing Schott's: the sample standard deviation of each point's Manhattan distance to its nearest neighbour
 * @param hypervolume the share of the box from the ideal point to the reference point that it dominates. The reference
 *     lies a tenth of the range beyond the worst value of any front, in each criterion.
 */
public record FrontMetrics(int ndsn, double ndsad, double spacing, double hypervolume) {
    private static final double MARGIN = 1.1;

    /** The points of a result's solutions. */
    public static List<double[]> points(Result result) {
        return result.solutions().stream()
                .map(solution -> solution.point().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
                .toList();
    }

    /** The metrics of each front against the union of all. No front is empty, and all points have the same length. */
    public static List<FrontMetrics> compare(List<List<double[]>> fronts) {
        List<double[]> union = fronts.stream().flatMap(List::stream).toList();
        if (fronts.isEmpty()
                || fronts.stream().anyMatch(List::isEmpty)
                || union.stream().anyMatch(point -> point.length != union.get(0).length)) {
            throw new IllegalArgumentException("fronts to compare must have points, all with the same criteria");
        }
        double[] ideal = union.get(0).clone();
        double[] worst = ideal.clone();
        for (double[] point : union) {
            Arrays.setAll(ideal, i -> Math.min(ideal[i], point[i]));
            Arrays.setAll(worst, i -> Math.max(worst[i], point[i]));
        }
        List<FrontMetrics> metrics = new ArrayList<>();
        for (List<double[]> front : fronts) {
            long undominated = front.stream()
                    .filter(p -> union.stream().noneMatch(q -> dominates(q, p)))
                    .count();
            double distance =
                    front.stream().mapToDouble(p -> euclid(p, ideal)).average().orElse(0);
            List<double[]> scaled =
                    front.stream().map(p -> scaled(p, ideal, worst)).toList();
            metrics.add(new FrontMetrics((int) undominated, distance, spacing(front), volume(scaled, ideal.length)));
        }
        return metrics;
    }

    /** Whether {@code a} is nowhere worse than {@code b} and somewhere better. */
    public static boolean dominates(double[] a, double[] b) {
        boolean better = false;
        for (int i = 0; i < a.length; i++) {
            if (a[i] > b[i]) {
                return false;
            }
            better |= a[i] < b[i];
        }
        return better;
    }

    private static double[] scaled(double[] point, double[] ideal, double[] worst) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> worst[i] == ideal[i] ? 0 : (point[i] - ideal[i]) / (MARGIN * (worst[i] - ideal[i])))
                .toArray();
    }

    private static double euclid(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                .sum());
    }

    private static double spacing(List<double[]> front) {
        int size = front.size();
        if (size < 2) {
            return 0;
        }
        double[] nearest = new double[size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < p; q++) {
                double distance = 0;
                for (int i = 0; i < front.get(p).length; i++) {
                    distance += Math.abs(front.get(p)[i] - front.get(q)[i]);
                }
                nearest[p] = Math.min(nearest[p], distance);
                nearest[q] = Math.min(nearest[q], distance);
            }
        }
        double mean = DoubleStream.of(nearest).sum() / size;
        return Math.sqrt(
                DoubleStream.of(nearest).map(d -> (d - mean) * (d - mean)).sum() / (size - 1));
    }

    /** The dominated part of the unit cube's first dimensions, by slices along the last of them. */
    private static double volume(List<double[]> points, int dimensions) {
        int last = dimensions - 1;
        List<double[]> sorted =
                points.stream().sorted(Comparator.comparingDouble(p -> p[last])).toList();
        if (last == 0) {
            return 1 - sorted.get(0)[0];
        }
        double sum = 0;
        double least = 1;
        for (int i = 0; i < sorted.size(); i++) {
            double depth = (i + 1 < sorted.size() ? sorted.get(i + 1)[last] : 1) - sorted.get(i)[last];
            least = Math.min(least, sorted.get(i)[0]);
            if (depth > 0) {
                sum += depth * (last == 1 ? 1 - least : volume(sorted.subList(0, i + 1), last));
            }
        }
        return sum;
    }
}
