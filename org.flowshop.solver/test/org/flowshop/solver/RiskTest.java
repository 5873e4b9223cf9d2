package org.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RiskTest {
    private static final int SAMPLES = 40_000;

    private Risk risk(Shop shop, Schedule schedule, int samples, int spread) {
        return Solver.create()
                .evaluate(shop, Run.DEFAULT.withSampling(new Sampling(samples, BigDecimal.valueOf(spread))), schedule)
                .best()
                .risk()
                .orElseThrow();
    }

    private static Shop oneOperation(Fuzzy time, int due) {
        return Shop.of(
                "One",
                List.of(Machine.of("M")),
                List.of(Job.of("A", List.of(time)).withDue(BigDecimal.valueOf(due))));
    }

    /** The triangle (10, 20, 50) has the mean 80 / 3, and beyond its peak the chance (50 - x)^2 / 1200 of more than x. */
    @Test
    void agreesWithATriangle() {
        Risk risk = risk(oneOperation(Fuzzy.trapezoid(10, 20, 20, 50), 30), Schedule.of(0), SAMPLES, 0);
        assertThat(risk.samples()).isEqualTo(SAMPLES);
        assertThat(risk.makespan().mean().doubleValue()).isCloseTo(80 / 3.0, within(0.15));
        assertThat(risk.makespan().p50().doubleValue()).isCloseTo(50 - Math.sqrt(600), within(0.2));
        assertThat(risk.makespan().p90().doubleValue()).isCloseTo(50 - Math.sqrt(120), within(0.25));
        assertThat(risk.makespan().p95().doubleValue()).isCloseTo(50 - Math.sqrt(60), within(0.25));
        assertThat(risk.jobs().get(0).onTime().orElseThrow()).isCloseTo(2 / 3.0, within(0.01));
        assertThat(risk.makespan().bins().stream()
                        .filter(bin -> bin.from() + bin.to() < 40)
                        .mapToDouble(Risk.Bin::share)
                        .sum())
                .isCloseTo(0.25, within(0.03));
    }

    /** The trapezoid (0, 2, 8, 10) has 7 / 8 of its area up to 8. A spread of 20% on 100 leaves 1 / 8 above 110. */
    @Test
    void agreesWithATrapezoidAndASpread() {
        assertThat(risk(oneOperation(Fuzzy.trapezoid(0, 2, 8, 10), 8), Schedule.of(0), SAMPLES, 50)
                        .jobs()
                        .get(0)
                        .onTime()
                        .orElseThrow())
                .isCloseTo(0.875, within(0.01));
        Shop crisp = oneOperation(Fuzzy.of(100), 110);
        assertThat(risk(crisp, Schedule.of(0), SAMPLES, 20)
                        .jobs()
                        .get(0)
                        .onTime()
                        .orElseThrow())
                .isCloseTo(0.875, within(0.01));
        assertThat(risk(crisp, Schedule.of(0), 10, 0).jobs())
                .containsExactly(new Risk.JobRisk(BigDecimal.valueOf(100), OptionalDouble.of(1)));
    }

    /** The plain replay draws by rejection. */
    @Test
    void agreesWithAPlainReplay() {
        for (int seed = 0, tried = 0; tried < 10; seed++) {
            Random random = new Random(seed);
            Shop shop = Plants.mixed(
                    random,
                    4,
                    2,
                    2,
                    List.of(Flow.PERMUTATION, Flow.PASSING, Flow.BLOCKING).get(seed % 3));
            if (!shop.isFuzzy() || shop.clock().isPresent()) {
                continue;
            }
            tried++;
            Schedule schedule = Plants.schedule(random, shop);
            double[] plain = DoubleStream.generate(() -> replay(shop, schedule, random))
                    .limit(600)
                    .toArray();
            double mean = DoubleStream.of(plain).average().orElseThrow();
            double deviation = Math.sqrt(DoubleStream.of(plain)
                    .map(each -> (each - mean) * (each - mean))
                    .average()
                    .orElseThrow());
            Risk.Distribution found = risk(shop, schedule, 10_000, 0).makespan();
            assertThat(found.mean().doubleValue())
                    .as("seed %d", seed)
                    .isCloseTo(mean, within(4 * deviation / Math.sqrt(plain.length)));
            assertThat(DoubleStream.of(plain)
                            .filter(each -> each <= found.p90().doubleValue())
                            .count())
                    .as("seed %d", seed)
                    .isBetween(510L, 570L);
        }
    }

    private static double replay(Shop shop, Schedule schedule, Random random) {
        Map<List<Object>, BigDecimal> drawn = new HashMap<>();
        return Simulation.makespan(
                        shop, schedule, (place, time) -> drawn.computeIfAbsent(place, any -> draw(time, random)))
                .doubleValue();
    }

    private static BigDecimal draw(Fuzzy time, Random random) {
        double[] at =
                time.points().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        while (at[0] < at[3]) {
            double x = at[0] + random.nextDouble() * (at[3] - at[0]);
            if (random.nextDouble() < Math.min((x - at[0]) / (at[1] - at[0]), (at[3] - x) / (at[3] - at[2]))) {
                return BigDecimal.valueOf(x);
            }
        }
        return time.a();
    }

    @Test
    void repeatsForASeedWhateverTheThreads() {
        Run run = Run.DEFAULT.withAlgorithm("neh").withSampling(new Sampling(500, BigDecimal.ZERO));
        Function<Run, Risk> risk = each ->
                Solver.create().solve(Shops.regaTwo(), each).best().risk().orElseThrow();
        assertThat(risk.apply(run.withThreads(1)))
                .isEqualTo(risk.apply(run.withThreads(2)))
                .isNotEqualTo(risk.apply(run.withSeed(2)));
    }
}
