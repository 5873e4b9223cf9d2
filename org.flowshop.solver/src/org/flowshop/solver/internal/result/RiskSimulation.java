package org.flowshop.solver.internal.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Risk;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.model.Timetable;
import org.flowshop.solver.internal.search.SplitMix64;

/** Replays a schedule's queues on drawn times. It runs on one thread, so it repeats for a seed. */
final class RiskSimulation {
    /** Times are drawn to so many more decimals than the shop has, as far as they fit. */
    private static final int FINER = 4;

    private static final int SHOWN_DECIMALS = 2;

    /** So many replays first show the range of the histograms. */
    private static final int PILOT = 256;

    private static final int MOST_BINS = 4_096;
    private static final int BINS_IN_ALL = 4 << 20;
    private static final int CHART_BINS = 40;

    private final Shop shop;
    private final Run run;
    private final Queues queues;
    private final Instance instance;
    private final Timetable table;
    private final DrawnTimes times;
    private final DrawnTimes setups;

    private RiskSimulation(Shop shop, Instance usual, Run run, Queues queues) {
        this.shop = shop;
        this.run = run;
        this.queues = queues;
        // An instance of its own, as the draws overwrite the times of its first layer.
        instance = new Instance(shop, usual.past, usual.decimals + Math.min(FINER, usual.spareDigits()));
        Times replayed = instance.layers.get(0);
        table = new Timetable(instance, replayed).fill(queues, instance.jobs);
        double spread = run.sampling().spread().doubleValue() / 100;
        int[] operations = table.byMachine();
        times = new DrawnTimes(replayed.machineTime, operations.length, spread);
        setups = new DrawnTimes(replayed.fixSetups(), instance.has(Rule.SETUPS) ? operations.length : 0, spread);
        double[] longest = IntStream.range(0, instance.machines)
                .mapToDouble(this::longestOperation)
                .toArray();
        int[] families = instance.changeovers.initial.clone();
        for (int at : operations) {
            int job = at / instance.stages;
            int k = table.operations.machine[at];
            int place = job * instance.machines + k;
            int from = families[k];
            families[k] = instance.changeovers.family[job];
            times.add(place, point -> layer(point).machineTime[place], longest[k]);
            if (instance.has(Rule.SETUPS)) {
                setups.add(place, point -> layer(point).setup(k, from, families[k]), Double.MAX_VALUE);
            }
        }
    }

    /** Empty unless the run asks for it. */
    static Optional<Risk> of(Shop shop, Instance instance, Run run, Queues decided, BooleanSupplier cancelled) {
        return run.sampling().samples() == 0
                ? Optional.empty()
                : Optional.of(new RiskSimulation(shop, instance, run, decided).simulate(cancelled));
    }

    private Times layer(int point) {
        return instance.layers.get(instance.layerOf(point));
    }

    private double longestOperation(int machine) {
        return shop.downtime(machine)
                .longestStretch()
                .filter(any -> shop.machines().get(machine).calendar().unbroken())
                .map(stretch -> stretch.movePointRight(instance.decimals).doubleValue())
                .orElse(Double.MAX_VALUE);
    }

    /** Each job's end, and last the makespan. */
    private void replay(SplitMix64 random, long[] ends) {
        times.draw(random);
        setups.draw(random);
        System.arraycopy(table.fill(queues, instance.jobs).end, 0, ends, 0, instance.jobs);
        long makespan = 0;
        for (long end : table.end) {
            makespan = Times.later(makespan, end);
        }
        ends[instance.jobs] = makespan;
    }

    private Histogram[] histograms(BooleanSupplier cancelled) {
        SplitMix64 random = new SplitMix64(run.seed());
        long[] ends = new long[instance.jobs + 1];
        replay(random, ends);
        long[] least = ends.clone();
        long[] most = ends.clone();
        for (int sample = 1;
                sample < Math.min(PILOT, run.sampling().samples()) && !cancelled.getAsBoolean();
                sample++) {
            replay(random, ends);
            Arrays.setAll(least, i -> Math.min(least[i], ends[i]));
            Arrays.setAll(most, i -> Math.max(most[i], ends[i]));
        }
        Histogram[] all = new Histogram[ends.length];
        Arrays.setAll(
                all,
                i -> new Histogram(
                        i == instance.jobs ? MOST_BINS : Math.min(MOST_BINS, BINS_IN_ALL / all.length),
                        least[i],
                        most[i]));
        return all;
    }

    private Risk simulate(BooleanSupplier cancelled) {
        Histogram[] histograms = histograms(cancelled);
        SplitMix64 random = new SplitMix64(run.seed());
        long[] ends = new long[histograms.length];
        long[] due = table.times.due;
        int[] onTime = new int[instance.jobs];
        int samples = 0;
        do {
            replay(random, ends);
            for (int job = 0; job < instance.jobs; job++) {
                histograms[job].add(ends[job]);
                onTime[job] += ends[job] <= due[job] ? 1 : 0;
            }
            histograms[instance.jobs].add(ends[instance.jobs]);
        } while (++samples < run.sampling().samples() && !cancelled.getAsBoolean());
        List<Risk.JobRisk> jobs = new ArrayList<>();
        for (int job = 0; job < instance.jobs; job++) {
            jobs.add(new Risk.JobRisk(
                    shown(histograms[job].quantile(0.9)),
                    due[job] == Times.NEVER
                            ? OptionalDouble.empty()
                            : OptionalDouble.of((double) onTime[job] / samples)));
        }
        Histogram makespan = histograms[instance.jobs];
        return new Risk(
                samples,
                new Risk.Distribution(
                        shown(makespan.mean()),
                        shown(makespan.quantile(0.5)),
                        shown(makespan.quantile(0.9)),
                        shown(makespan.quantile(0.95)),
                        makespan.coarse(CHART_BINS, table.times.unit.doubleValue())),
                jobs);
    }

    private BigDecimal shown(double time) {
        return Fuzzy.of(BigDecimal.valueOf(time)
                        .multiply(table.times.unit)
                        .setScale(shop.decimals() + SHOWN_DECIMALS, RoundingMode.HALF_EVEN))
                .a();
    }
}
