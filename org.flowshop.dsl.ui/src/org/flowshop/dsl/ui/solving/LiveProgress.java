package org.flowshop.dsl.ui.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.io.Figures;
import org.flowshop.solver.Monitor;
import org.flowshop.solver.Progress;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sample;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;

/** Carries a search's progress to its entry. Timetables are worked out on a job, so the search is not held up. */
final class LiveProgress implements Monitor {
    private static final int TICKS = 1000;
    private static final int MOST_SAMPLES = 4000;
    private static final long LEAST_PAUSE_MILLIS = 200;

    /** The pause is this many times the last update's work, so that showing takes a small share of the cores. */
    private static final int PAUSE_FACTOR = 10;

    private final ResultEntry solve;
    private final Shop shop;
    private final Run run;
    private final IProgressMonitor monitor;
    private final SubMonitor bar;
    private final List<Sample> samples = new ArrayList<>();
    private final Job updater = Job.createSystem("Showing progress", (ICoreRunnable) ignored -> update());
    private volatile Optional<Progress> latest = Optional.empty();
    private volatile long pauseMillis;
    private List<Schedule> evaluated = List.of();
    private int ticks;

    LiveProgress(ResultEntry solve, Shop shop, Run run, IProgressMonitor monitor) {
        this.solve = solve;
        this.shop = shop;
        this.run = run;
        this.monitor = monitor;
        this.bar = SubMonitor.convert(monitor, "Solving " + solve.title(), TICKS);
    }

    @Override
    public boolean isCancelled() {
        return solve.isStopped() || monitor.isCanceled();
    }

    @Override
    public void progress(Progress progress) {
        synchronized (samples) {
            if (samples.size() == MOST_SAMPLES) {
                IntStream.range(0, MOST_SAMPLES / 2).forEach(i -> samples.remove(i + 1));
            }
            samples.add(progress.sample());
        }
        latest = Optional.of(progress);
        if (updater.getState() == Job.NONE) {
            updater.schedule(pauseMillis);
        }
    }

    private void update() {
        Progress progress = latest.orElseThrow();
        if (!solve.isActive()) {
            return;
        }
        long started = System.nanoTime();
        Optional<ScoredResult> best = Optional.empty();
        if (progress.schedules() != evaluated && !progress.schedules().isEmpty()) {
            evaluated = progress.schedules();
            best = Optional.of(ScoredResult.of(Services.solver().evaluate(shop, run, evaluated)));
        }
        List<Sample> trace;
        synchronized (samples) {
            trace = List.copyOf(samples);
        }
        solve.advance(best, trace, progress.fraction());
        int reached = (int) (progress.fraction().orElse(0) * TICKS);
        bar.worked(Math.max(0, reached - ticks));
        ticks = Math.max(ticks, reached);
        progress.sample().best().ifPresent(score -> bar.subTask("Best so far: " + Figures.rounded(score, 4)));
        pauseMillis = Math.max(LEAST_PAUSE_MILLIS, PAUSE_FACTOR * (System.nanoTime() - started) / 1_000_000);
    }
}
