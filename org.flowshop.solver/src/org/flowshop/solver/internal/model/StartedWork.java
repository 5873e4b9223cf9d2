package org.flowshop.solver.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Shop;
import org.flowshop.solver.internal.check.Past;

/** The operations that a replanning keeps. They come first on their machines. Immutable. */
public final class StartedWork {
    public static final int NONE = -1;

    /** Per stage, the jobs that have started there, by rising start. */
    public final int[][] queues;

    private final Past past;
    private final int stages;
    private final int machines;
    private final Map<String, Integer> jobs = new HashMap<>();

    /** By job and stage; empty if nothing is replanned. */
    private final int[] machineOf;

    StartedWork(Shop shop, Past past) {
        this.past = past;
        stages = shop.stages().size();
        machines = shop.machines().size();
        if (!past.isEmpty()) {
            shop.jobs().forEach(job -> jobs.put(job.name(), jobs.size()));
        }
        machineOf = new int[jobs.size() * stages];
        Arrays.fill(machineOf, NONE);
        List<IntStream.Builder> byStage =
                Stream.generate(IntStream::builder).limit(stages).toList();
        for (Past.Step step : past.started()) {
            machineOf[job(step) * stages + shop.stageOf(step.machine())] = step.machine();
            byStage.get(shop.stageOf(step.machine())).add(job(step));
        }
        queues = byStage.stream().map(queue -> queue.build().toArray()).toArray(int[][]::new);
    }

    private int job(Past.Step step) {
        return jobs.getOrDefault(step.job(), NONE);
    }

    /** The machine on which an operation has started, or {@link #NONE}. */
    public int machine(int job, int stage) {
        return machineOf.length == 0 ? NONE : machineOf[job * stages + stage];
    }

    public boolean has(int job, int stage) {
        return machine(job, stage) != NONE;
    }

    /** By job and machine, the time before which the operation does not start; empty if nothing is replanned. */
    long[] earliestStarts(ToLongFunction<Fuzzy> whole) {
        return floors(past.started().stream(), Past.Step::start, whole);
    }

    /** The same for its setup. */
    long[] earliestSetups(ToLongFunction<Fuzzy> whole) {
        return floors(Stream.concat(past.started().stream(), past.settingUp().stream()), Past.Step::setupStart, whole);
    }

    private long[] floors(Stream<Past.Step> steps, Function<Past.Step, Fuzzy> time, ToLongFunction<Fuzzy> whole) {
        long[] floors = new long[jobs.size() * machines];
        Arrays.fill(floors, whole.applyAsLong(Fuzzy.of(past.now())));
        steps.forEach(step -> floors[job(step) * machines + step.machine()] = whole.applyAsLong(time.apply(step)));
        return floors;
    }

    /** How much later than they did the started operations begin in a timetable, which need not have every job. */
    public long delayIn(Timetable table) {
        long delay = 0;
        for (int i = 0; i < table.size(); i++) {
            for (int stage = 0; stage < stages; stage++) {
                delay = Math.max(delay, delay(table, table.order(0)[i], stage));
            }
        }
        return delay;
    }

    public long delay(Timetable table, int job, int stage) {
        return has(job, stage) ? table.start(job, stage) - table.times.earliestStart(job, machine(job, stage)) : 0;
    }
}
