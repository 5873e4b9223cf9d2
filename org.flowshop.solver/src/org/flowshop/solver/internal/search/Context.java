package org.flowshop.solver.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sample;
import org.flowshop.solver.internal.score.LowerBounds;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.jspecify.annotations.Nullable;

/**
 * Gives an algorithm its task, randomness, threads and budget, and takes its schedules. Only the thread that runs the
 * algorithm offers and counts steps; any thread may ask {@link #isStopped()}, which is cheap.
 */
public final class Context {
    /** The memory that a search may fill where it must not depend on the heap. */
    private static final long FIXED_MEMORY = 160L << 20;

    private static final long MOST_MEMORY = 1L << 30;

    public final Task task;
    public final Settings settings;
    public final SplitMix64 random;
    public final WorkerPool pool;

    /** For the algorithm's own thread. */
    public final Scorer scorer;

    private final long began;
    private final double timeLimit;
    private final long stepLimit;
    /** The context of which this is a phase. */
    private final @Nullable Context whole;

    private volatile @Nullable Context phase;
    private boolean isFirstLevel;
    private final Archive archive;
    private final ConvergenceCurve curve = new ConvergenceCurve();
    private final Map<String, Candidate> labelled = new LinkedHashMap<>();
    private volatile boolean stopped;
    private volatile long steps;
    private volatile long plannedSteps;
    private long changes;
    private double bound = Double.NaN;
    private double mean = Double.NaN;
    private boolean exhausted;

    /**
     * @param run with its settings, threads and budget filled in
     * @param began the solve's start, by {@link System#nanoTime()}
     */
    public Context(Task task, Run run, Optional<Duration> time, long began) {
        this(
                task,
                new Settings(run.settings()),
                new SplitMix64(run.seed()),
                new WorkerPool(run.threads().orElse(1)),
                began,
                time.map(limit -> limit.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY),
                run.budget().steps().orElse(Long.MAX_VALUE),
                null);
    }

    private Context(
            Task task,
            Settings settings,
            SplitMix64 random,
            WorkerPool pool,
            long began,
            double timeLimit,
            long stepLimit,
            @Nullable Context whole) {
        this.task = task;
        this.settings = settings;
        this.random = random;
        this.pool = pool;
        this.began = began;
        this.timeLimit = timeLimit;
        this.stepLimit = stepLimit;
        this.whole = whole;
        scorer = new Scorer(task);
        archive = new Archive(task);
        plannedSteps = stepLimit;
        if (task.isMonotone() && !task.goal.isPareto()) {
            bound = LowerBounds.of(task);
        }
    }

    /** A context for one level of the goal, with a share of the budget that is left. It starts from the best schedule here, and passes on what it finds. */
    Context phase(int level, double share) {
        Context next = new Context(
                task.level(level, hasSchedule() ? best().point() : new double[0]),
                settings,
                random,
                pool,
                System.nanoTime(),
                share * secondsLeft(),
                stepLimit == Long.MAX_VALUE ? stepLimit : (long) Math.ceil(share * stepsLeft()),
                this);
        next.isFirstLevel = level == 0;
        phase = next;
        next.stopped = stopped;
        front().forEach(best -> next.offer(new Candidate(best.queues(), next.scorer.point(best.queues()))));
        return next;
    }

    /** Whether to drop everything now: time is up, the user has cancelled, or the best is proved optimal. */
    public boolean isStopped() {
        return stopped;
    }

    /** Whether to start more work. */
    public boolean goesOn() {
        return !stopped && steps < stepLimit;
    }

    public void count(long more) {
        steps += more;
        Context outer = whole;
        if (outer != null) {
            outer.count(more);
        }
    }

    /** Takes up to so many steps on one thread, and gives their number. */
    @FunctionalInterface
    public interface Share {
        long run(int index, long steps);
    }

    /** Runs a piece for each thread, deals the steps left out among them, and counts those they took. */
    public void share(Share share) {
        long left = stepsLeft();
        long[] taken = new long[pool.size()];
        pool.forEach(
                taken.length,
                (worker, i) -> taken[i] = share.run(i, left / taken.length + (i < left % taken.length ? 1 : 0)));
        count(LongStream.of(taken).sum());
    }

    public long steps() {
        return steps;
    }

    public long stepsLeft() {
        return stepLimit - steps;
    }

    /** Whether the run sets a limit, which replaces a GA's generations. */
    public boolean isLimited() {
        return isTimed() || stepLimit < Long.MAX_VALUE;
    }

    /** Says that the algorithm's own rule ends it after this many steps. */
    public void plan(long ownSteps) {
        plannedSteps = isLimited() ? stepLimit : ownSteps;
    }

    /** Whether choices may depend on the clock. */
    public boolean isTimed() {
        return timeLimit < Double.POSITIVE_INFINITY;
    }

    public double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Infinite without a time limit. */
    public double secondsLeft() {
        return timeLimit - seconds();
    }

    /** The share of the budget that is spent. Without a time limit the clock has no part in it. */
    public double spent() {
        double ofSteps = plannedSteps == Long.MAX_VALUE ? 0 : (double) steps / plannedSteps;
        return Math.min(1, Math.max(ofSteps, seconds() / timeLimit));
    }

    /** How many bytes a search may fill. */
    public long memory() {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        return isTimed() ? Math.min(MOST_MEMORY, free / 3) : FIXED_MEMORY;
    }

    /** Scores a copy of an order and offers it. */
    public Candidate offer(int[] order) {
        int[][] orders = {Arrays.copyOf(order, task.size)};
        Candidate candidate = new Candidate(orders, scorer.point(orders));
        offer(candidate);
        return candidate;
    }

    /** Keeps a schedule if it is the best so far or belongs to the front, and says whether it was kept. */
    public boolean offer(Candidate candidate) {
        if (archive.covers(candidate.point())) {
            return false;
        }
        synchronized (this) {
            archive.add(candidate);
            changes++;
            if (best() == candidate) {
                curve.add(sample(Double.NaN));
            }
            stopAtBound();
        }
        Context outer = whole;
        if (outer != null) {
            outer.offer(new Candidate(candidate.queues(), outer.scorer.point(candidate.queues())));
        }
        return true;
    }

    /** Whether a schedule with this point would not be kept. */
    public boolean covers(double[] point) {
        return archive.covers(point);
    }

    public boolean hasSchedule() {
        return !archive.members().isEmpty();
    }

    /** The best by the first criterion. */
    public Candidate best() {
        return archive.members().get(0);
    }

    public synchronized List<Candidate> front() {
        return List.copyOf(archive.members());
    }

    /** Not a number if no bound is sound. */
    public double bound() {
        return bound;
    }

    /** Says that no schedule scores less than this, unless one that was offered does. */
    public synchronized void raiseBound(double value) {
        double sound = hasSchedule() ? Math.min(value, best().score()) : value;
        if (sound > bound) {
            bound = sound;
            Context outer = whole;
            if (outer != null && isFirstLevel) {
                outer.raiseBound(sound);
            }
            curve.add(sample(Double.NaN));
            stopAtBound();
        }
    }

    /** Says that no schedule is left that could be kept. */
    public synchronized void exhaust() {
        exhausted = true;
        stopped = true;
    }

    private void stopAtBound() {
        if (hasSchedule()
                && !task.goal.prioritized()
                && !Double.isNaN(bound)
                && !task.formulas.get(0).isBetter(bound, best().score())) {
            exhaust();
        }
    }

    /** Notes the mean score of the population as it is after the steps counted so far. */
    public synchronized void reportMean(double value) {
        mean = value;
        if (curve.isDue()) {
            curve.add(sample(value));
        }
    }

    /** Makes a schedule one of the results, in place of the unlabelled best. */
    public void label(String label, Candidate candidate) {
        labelled.put(label, candidate);
    }

    public Map<String, Candidate> labelled() {
        return Collections.unmodifiableMap(labelled);
    }

    public synchronized boolean isProved() {
        return exhausted && task.isExact();
    }

    /** The curve so far, ending now. */
    public synchronized List<Sample> trace() {
        List<Sample> samples = new ArrayList<>(curve.samples());
        if (samples.isEmpty()
                || Double.isNaN(mean)
                || samples.get(samples.size() - 1).step() < steps) {
            samples.add(now());
        }
        return samples;
    }

    void stop() {
        stopped = true;
        Context inner = phase;
        if (inner != null) {
            inner.stop();
        }
    }

    void endPhaseIfDue() {
        Context inner = phase;
        if (inner != null && inner.secondsLeft() <= 0) {
            inner.stop();
        }
    }

    /** How many schedules have been kept so far. */
    public synchronized long changes() {
        return changes;
    }

    boolean hasEnd() {
        return isTimed() || plannedSteps < Long.MAX_VALUE;
    }

    synchronized Sample now() {
        return sample(mean);
    }

    private Sample sample(double meanScore) {
        double best = hasSchedule() ? best().score() : Double.NaN;
        return new Sample(
                seconds(),
                steps,
                known(best),
                known(meanScore),
                known(isProved() && !task.goal.isPareto() ? best : bound));
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
