package org.flowshop.solver.internal.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowshop.solver.FrontMetrics;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.search.Candidate;

/** Ranks the members of a population by several criteria. */
final class Dominance {
    private Dominance() {}

    /** Per member, how many others it dominates. */
    static double[] counts(List<Candidate> members, Runnable checkStop) {
        double[] counts = new double[members.size()];
        for (int i = 0; i < counts.length; i++) {
            checkStop.run();
            for (Candidate other : members) {
                counts[i] += FrontMetrics.dominates(members.get(i).point(), other.point()) ? 1 : 0;
            }
        }
        return counts;
    }

    /** The members by Deb's crowded comparison: front by front, and in each the least crowded first. */
    static List<Candidate> crowdedOrder(List<Candidate> members, Runnable checkStop) {
        List<Candidate> sorted = new ArrayList<>(members);
        sorted.sort((a, b) -> Arrays.compare(a.point(), b.point()));
        // In this order, all that dominate a member come before it.
        List<List<Candidate>> fronts = new ArrayList<>();
        for (Candidate member : sorted) {
            checkStop.run();
            int rank = 0;
            while (rank < fronts.size() && isDominated(member, fronts.get(rank))) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(member);
        }
        List<Candidate> ranked = new ArrayList<>();
        for (List<Candidate> front : fronts) {
            double[] distances = crowding(front);
            IntStream.of(Orders.sorted(front.size(), (a, b) -> Double.compare(distances[b], distances[a])))
                    .forEach(i -> ranked.add(front.get(i)));
        }
        return ranked;
    }

    private static boolean isDominated(Candidate member, List<Candidate> front) {
        for (int i = front.size() - 1; i >= 0; i--) {
            if (FrontMetrics.dominates(front.get(i).point(), member.point())) {
                return true;
            }
        }
        return false;
    }

    static double[] crowding(List<Candidate> front) {
        int size = front.size();
        double[] distances = new double[size];
        for (int c = 0; c < front.get(0).point().length; c++) {
            int criterion = c;
            double[] values = front.stream()
                    .mapToDouble(member -> member.point()[criterion])
                    .toArray();
            int[] order = Orders.sorted(size, Comparator.comparingDouble(i -> values[i]));
            double range = values[order[size - 1]] - values[order[0]];
            distances[order[0]] = Double.POSITIVE_INFINITY;
            distances[order[size - 1]] = Double.POSITIVE_INFINITY;
            for (int i = 1; i < size - 1 && range > 0; i++) {
                distances[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / range;
            }
        }
        return distances;
    }
}
