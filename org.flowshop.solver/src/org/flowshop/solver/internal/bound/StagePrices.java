package org.flowshop.solver.internal.bound;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Bounds a sum over the jobs' ends by one stage's capacity (Fisher 1976). Its time is sold at a price per period, and each job
 * buys the slot that suits it best, as if it waited nowhere else. Any prices give a bound; subgradient steps look for good ones.
 */
final class StagePrices implements BoundSearch {
    private static final int PERIODS = 128;

    /** The step is halved after so many that brought no gain, until it is this small. */
    private static final int PATIENCE = 12;

    private static final double LEAST_STEP = 0.004;

    private final int machines;
    private final double first;
    private final double period;
    private final Demand[] demands;
    final double[] prices = new double[PERIODS];

    /** The price of all time before each period. */
    private final double[] before = new double[PERIODS + 1];

    private final double[] excess = new double[PERIODS];
    private final double[] direction = new double[PERIODS];
    private double step = 1;
    private int stalled;

    private double bound;

    /** A job that starts no sooner than its head, and costs a lump sum and a rate for ending here after a date. */
    record Demand(double head, double time, double date, double lump, double rate) {
        double cost(double start) {
            double late = start + time - date;
            // Less than half a whole unit is a rounding error.
            return late < 0.5 ? 0 : lump + rate * late;
        }
    }

    StagePrices(List<Demand> demands, int machines) {
        this.demands = demands.toArray(Demand[]::new);
        this.machines = machines;
        DoubleSummaryStatistics heads =
                demands.stream().mapToDouble(Demand::head).summaryStatistics();
        first = heads.getMin();
        period = Math.ceil((heads.getMax()
                        - first
                        + demands.stream().mapToDouble(Demand::time).sum() / machines
                        + 1)
                / PERIODS);
    }

    @Override
    public boolean isSettled() {
        return step < LEAST_STEP;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public long improve(double known) {
        for (int i = 0; i < PERIODS; i++) {
            before[i + 1] = before[i] + prices[i] * period;
            excess[i] = -machines * period;
        }
        double value = -machines * before[PERIODS];
        for (Demand demand : demands) {
            value += buy(demand);
        }
        value -= 1e-12 * demands.length * machines * before[PERIODS];
        stalled = value > bound ? 0 : stalled + 1;
        bound = Math.max(bound, value);
        step /= stalled > 0 && stalled % PATIENCE == 0 ? 2 : 1;
        double norm = 0;
        for (int i = 0; i < PERIODS; i++) {
            direction[i] = prices[i] == 0 && excess[i] < 0 ? 0 : 0.3 * excess[i] + 0.7 * direction[i];
            norm += direction[i] * direction[i];
        }
        step = norm == 0 || value >= known ? 0 : step * 0.995;
        for (int i = 0; i < PERIODS && step > 0; i++) {
            prices[i] = Math.max(
                    0,
                    prices[i] + 0.3 * step * (Math.min(known, 1.5 * bound + known / 20) - value) / norm * direction[i]);
        }
        return 25L * PERIODS * demands.length;
    }

    /** The cost is linear between the starts at which the job begins or ends with a period, or becomes late. */
    private double buy(Demand demand) {
        double best = demand.head;
        double least = cost(demand, best);
        for (int i = 0; i < 2 * PERIODS + 3; i++) {
            double start = i == 0 ? demand.date - demand.time : first + (i - 1) / 2 * period - i % 2 * demand.time;
            double cost = start > demand.head ? cost(demand, start) : least;
            if (cost < least) {
                least = cost;
                best = start;
            }
        }
        for (int i = (int) Math.min(PERIODS, (best - first) / period);
                i < PERIODS && first + i * period < best + demand.time;
                i++) {
            excess[i] += Math.min(best + demand.time, first + (i + 1) * period) - Math.max(best, first + i * period);
        }
        return least;
    }

    private double cost(Demand demand, double start) {
        return demand.cost(start) + priceUntil(start + demand.time) - priceUntil(start);
    }

    private double priceUntil(double moment) {
        int i = (int) Math.min(PERIODS, (moment - first) / period);
        return i == PERIODS ? before[i] : before[i] + prices[i] * (moment - first - i * period);
    }
}
