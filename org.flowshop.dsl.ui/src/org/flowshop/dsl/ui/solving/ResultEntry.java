package org.flowshop.dsl.ui.solving;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sample;

/** One entry of the results: a run, an evaluation or a what-if. Any thread may read it while one writes. */
public final class ResultEntry {
    /** Where a solve stands. */
    public enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }

    private static final AtomicInteger COUNT = new AtomicInteger();

    private final int number = COUNT.incrementAndGet();
    private final Optional<Source> source;
    private final Symbol.Sort sort;
    private final String name;
    private volatile State state = State.WAITING;
    private volatile Optional<Run> run = Optional.empty();
    private volatile Optional<ScoredResult> outcome = Optional.empty();
    private volatile List<Sample> trace = List.of();
    private volatile OptionalDouble fraction = OptionalDouble.empty();
    private volatile String failure = "";
    private volatile boolean stopped;

    /**
     * Starts an entry.
     *
     * @param source the file whose own shop is solved; an experiment's shop has none
     */
    public ResultEntry(Optional<Source> source, Symbol.Sort sort, String name) {
        this.source = source;
        this.sort = sort;
        this.name = name;
    }

    public Optional<Source> source() {
        return source;
    }

    public Symbol.Sort sort() {
        return sort;
    }

    public String name() {
        return name;
    }

    /** The name with a number that tells it from an earlier solve of the same run. */
    public String title() {
        return PlainText.of(name) + " #" + number;
    }

    public State state() {
        return state;
    }

    public boolean isActive() {
        return state == State.WAITING || state == State.RUNNING;
    }

    /** How the search was set up; nothing for a schedule that was only evaluated. */
    public Optional<Run> run() {
        return run;
    }

    /** The result or, while the search goes on, the best so far. */
    public Optional<ScoredResult> outcome() {
        return outcome;
    }

    public List<Sample> trace() {
        return trace;
    }

    public OptionalDouble fraction() {
        return fraction;
    }

    public String failure() {
        return failure;
    }

    /** Ends the search, and keeps the best schedule. */
    public void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    void start(Run started) {
        run = Optional.of(started);
        state = State.RUNNING;
        Results.changed();
    }

    synchronized void advance(Optional<ScoredResult> best, List<Sample> samples, OptionalDouble spent) {
        if (state == State.RUNNING) {
            outcome = best.or(() -> outcome);
            trace = samples;
            fraction = spent;
            Results.changed();
        }
    }

    synchronized void finish(ScoredResult last) {
        run = run.map(asked -> last.result().run());
        outcome = Optional.of(last);
        trace = last.result().trace();
        state = State.DONE;
        Results.changed();
    }

    synchronized void fail(String why) {
        failure = why;
        state = State.FAILED;
        Results.changed();
    }
}
