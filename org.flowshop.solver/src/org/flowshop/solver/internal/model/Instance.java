package org.flowshop.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Shop;

/**
 * A shop as arrays. A fuzzy shop is four crisp ones side by side, and a fifth with the expected times. Immutable; the
 * arrays are open for speed and must not be written.
 */
public final class Instance {
    private static final List<Function<Fuzzy, BigDecimal>> POINTS = List.of(Fuzzy::a, Fuzzy::b, Fuzzy::c, Fuzzy::d);

    public final int jobs;
    public final int machines;
    public final Flow flow;
    public final boolean fuzzy;
    public final boolean hasSkips;

    /** Job by job. */
    public final boolean[] skips;

    public final Changeovers changeovers;

    /** The distinct crisp shops: one if all times are crisp, three for triangles, else four. */
    public final List<Times> layers;

    /** The expected times; the only layer of a crisp shop. */
    public final Times expected;

    public final Scaled weights;

    /** Job by job. */
    public final Scaled volumes;

    private final int[] layerOfPoint = new int[4];

    public Instance(Shop shop) {
        List<Job> all = shop.jobs();
        jobs = all.size();
        machines = shop.machines().size();
        flow = shop.flow();
        fuzzy = shop.isFuzzy();
        skips = new boolean[jobs * machines];
        boolean anySkip = false;
        for (int at = 0; at < skips.length; at++) {
            skips[at] = !all.get(at / machines).visits(at % machines);
            anySkip |= skips[at];
        }
        hasSkips = anySkip;
        changeovers = new Changeovers(shop);
        List<Times> points = new ArrayList<>();
        List<Times> distinct = new ArrayList<>();
        long[][] lots = Times.lots(shop);
        for (int point = 0; point < lots.length; point++) {
            Times times = Times.of(shop, lots[point], changeovers, POINTS.get(point));
            if (point == 0 || !times.sameAs(points.get(point - 1))) {
                distinct.add(times);
            }
            layerOfPoint[point] = distinct.size() - 1;
            points.add(times);
        }
        layers = List.copyOf(distinct);
        expected = fuzzy ? Times.mean(points) : points.get(0);
        weights = Scaled.of(jobs, job -> all.get(job).weight());
        volumes = Scaled.of(jobs * machines, at -> all.get(at / machines).volume(at % machines));
    }

    /** Which of the {@link #layers} holds a fuzzy number's first, second, third or fourth point. */
    public int layerOf(int point) {
        return layerOfPoint[point];
    }

    public boolean visits(int job, int machine) {
        return !skips[job * machines + machine];
    }

    public boolean hasSetups() {
        return changeovers.exist();
    }

    public boolean hasReleases() {
        return LongStream.of(expected.release).anyMatch(release -> release > 0);
    }

    /** Whether jobs only queue for the machines: no skip, setup, release, blocking or no-wait. */
    public boolean isTextbook() {
        return !hasSkips && !hasSetups() && !hasReleases() && (flow == Flow.PERMUTATION || flow == Flow.PASSING);
    }
}
