package org.flowshop.dsl.ui.solving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sampling;

/** A schedule that the user reorders by hand. It has its own entry in the results, so the original stays. */
public final class WhatIf {
    private static final Map<ResultEntry, WhatIf> OF_ENTRY = new IdentityHashMap<>();

    private final SolutionChoice.Shown original;
    private final ResultEntry entry;
    private final Deque<ScoredResult> steps = new ArrayDeque<>();

    private WhatIf(SolutionChoice.Shown original) {
        this.original = original;
        this.entry = new ResultEntry(original.solve().source(), Symbol.Sort.JOB, "WhatIf");
    }

    /** The what-if that an entry shows, if it shows one. */
    public static Optional<WhatIf> of(ResultEntry solve) {
        OF_ENTRY.keySet().retainAll(Results.all());
        return Optional.ofNullable(OF_ENTRY.get(solve));
    }

    /**
     * Scores the schedule after a move. This is no work for the UI thread.
     *
     * @param isFinal whether to simulate it too, where the run does; that is too slow during a drag
     * @throws IllegalArgumentException if the shop forbids the move
     */
    public static ScoredResult moved(SolutionChoice.Shown from, Move move, boolean isFinal) {
        Run judge = from.result().run().withBegin(List.of());
        return ScoredResult.of(Services.solver()
                .evaluate(
                        from.shop(),
                        isFinal ? judge : judge.withSampling(Sampling.NONE),
                        move.applyTo(from.shop(), from.solution())));
    }

    /** Keeps a move, as a further step of the what-if that it was made in, or as the first of a new one. */
    public static void keep(SolutionChoice.Shown from, ScoredResult moved) {
        WhatIf whatIf = of(from.solve()).orElseGet(() -> new WhatIf(from));
        if (whatIf.steps.isEmpty()) {
            OF_ENTRY.put(whatIf.entry, whatIf);
            Results.add(whatIf.entry);
        }
        whatIf.steps.push(moved);
        whatIf.entry.finish(moved);
        whatIf.entry.inheritAge(from.solve());
        Results.choose(whatIf.entry, 0);
    }

    /** What the changes are measured against. */
    public SolutionChoice.Shown original() {
        return original;
    }

    /** Takes the last move back. Without moves the entry goes, and the original is shown again. */
    public void undo() {
        steps.pop();
        if (steps.isEmpty()) {
            Results.choose(original.solve(), original.index());
            Results.remove(List.of(entry));
        } else {
            entry.finish(steps.element());
        }
    }
}
