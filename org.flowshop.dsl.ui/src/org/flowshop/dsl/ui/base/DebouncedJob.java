package org.flowshop.dsl.ui.base;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Computes off the UI thread, and shows on it. Of the requests that wait, only the latest is served. */
public final class DebouncedJob {
    private final AtomicReference<Optional<Runnable>> waiting = new AtomicReference<>(Optional.empty());
    private final BooleanSupplier isGone;
    private final Job job;

    /** Nothing is shown once {@code isGone} holds. */
    public DebouncedJob(String name, BooleanSupplier isGone) {
        this.isGone = isGone;
        this.job = Job.createSystem(name, (ICoreRunnable)
                monitor -> waiting.getAndSet(Optional.empty()).ifPresent(Runnable::run));
        job.setPriority(Job.INTERACTIVE);
    }

    public <T> void compute(Supplier<T> work, Consumer<T> show) {
        compute(0, work, show);
    }

    /** Starts only after a pause in the requests. */
    public <T> void compute(long pauseMillis, Supplier<T> work, Consumer<T> show) {
        waiting.set(Optional.of(() -> {
            T value = work.get();
            UiThread.later(() -> {
                if (!isGone.getAsBoolean()) {
                    show.accept(value);
                }
            });
        }));
        job.schedule(pauseMillis);
        job.wakeUp(pauseMillis);
    }
}
