package org.flowshop.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowshop.dsl.ui.base.DebouncedJob;
import org.flowshop.dsl.ui.solving.Results;
import org.flowshop.dsl.ui.solving.ScoredResult;
import org.flowshop.dsl.ui.solving.SolutionChoice;
import org.flowshop.dsl.ui.solving.WhatIf;
import org.flowshop.dsl.ui.widgets.ChartCanvas;
import org.flowshop.io.chart.Gantt;
import org.flowshop.io.chart.GanttChart;
import org.flowshop.solver.Operation;

/** The Schedule view's controls, and the state that its chart and tables share. */
final class SchedulePane {
    private static final String ADVICE = "Click Run in a .fshop file, or choose a result, to see its schedule.";

    /** A solution made ready to show. */
    record Drawn(SolutionChoice.Shown shown, Gantt gantt, List<Operation> operations) {
        static Drawn of(SolutionChoice.Shown shown) {
            return new Drawn(
                    shown,
                    new Gantt(shown.shop(), shown.solution()),
                    shown.solution().operations());
        }
    }

    private final ObjectiveStrip strip;
    private final ChartCanvas canvas;
    private final ScheduleTables tables;
    private final DebouncedJob builder;
    private Optional<Drawn> drawn = Optional.empty();
    private Optional<GanttChart> chart = Optional.empty();
    private UnaryOperator<GanttChart> beforeFirst = UnaryOperator.identity();
    private Optional<SolutionChoice.Shown> asked = Optional.empty();
    private boolean moving;

    SchedulePane(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        strip = new ObjectiveStrip(parent);
        CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        canvas = new ChartCanvas(tabs);
        CTabItem first = new CTabItem(tabs, SWT.NONE);
        first.setText("Chart");
        first.setControl(canvas);
        tabs.setSelection(first);
        parent.setTabList(new Control[] {tabs});
        builder = new DebouncedJob("Drawing the schedule", canvas::isDisposed);
        tables = new ScheduleTables(tabs, this::select, this::shift);
        new GanttControls(this, canvas).install();
    }

    ChartCanvas canvas() {
        return canvas;
    }

    Optional<Drawn> drawn() {
        return drawn;
    }

    Optional<GanttChart> chart() {
        return chart;
    }

    void refresh() {
        Optional<SolutionChoice.Shown> shown = Results.shown();
        if (moving || shown.isPresent() && asked.filter(shown.get()::isSame).isPresent()) {
            return;
        }
        asked = shown;
        builder.compute(() -> shown.map(Drawn::of), built -> {
            built.ifPresentOrElse(next -> show(next, baseline(next.shown)), () -> {
                drawn = built;
                canvas.advise(FollowingView.advice(ADVICE));
                strip.clear();
            });
            tables.show(built);
        });
    }

    /** Changes how the chart is viewed. A change made while there is none waits for the first. */
    void change(UnaryOperator<GanttChart> how) {
        if (chart.isEmpty()) {
            UnaryOperator<GanttChart> earlier = beforeFirst;
            beforeFirst = first -> how.apply(earlier.apply(first));
        }
        chart = chart.map(how);
        chart.filter(any -> drawn.isPresent()).ifPresent(canvas::show);
    }

    void zoom(double factor) {
        change(shown -> shown.zoom(canvas.frame(), canvas.frame().width() / 2, factor));
    }

    /** Highlights a job's path, and leads to its line in the file. */
    void select(int job) {
        change(shown -> shown.withHighlighted(OptionalInt.of(job)));
        drawn.map(Drawn::shown).ifPresent(shown -> shown.solve().source().ifPresent(source -> source.editor()
                .revealJob(shown.shop().jobs().get(job).name())));
    }

    /** Moves a job by places, as the keyboard does. */
    void shift(int job, int places) {
        drawn.map(Drawn::shown)
                .filter(any -> !moving)
                .ifPresent(from -> move(from, job, from.solution().order().indexOf(job) + places, true));
    }

    /** Shows the schedule with a job at another place; a final move is kept as a what-if. */
    void move(SolutionChoice.Shown from, int job, int position, boolean isFinal) {
        moving = true;
        record Tried(ScoredResult outcome, Drawn drawn) {}
        builder.compute(
                () -> {
                    ScoredResult outcome = WhatIf.moved(from, job, position);
                    SolutionChoice.Shown shown = new SolutionChoice.Shown(
                            from.solve(), outcome.result(), 0, outcome.values().get(0));
                    return new Tried(outcome, Drawn.of(shown));
                },
                tried -> {
                    show(tried.drawn, baseline(from).or(() -> Optional.of(from)));
                    change(shown -> shown.withHighlighted(OptionalInt.of(job)));
                    if (isFinal) {
                        if (!tried.drawn
                                .shown
                                .solution()
                                .schedule()
                                .equals(from.solution().schedule())) {
                            WhatIf.keep(from, tried.outcome);
                        }
                        endMove();
                    }
                });
    }

    /** Goes back to showing the chosen result. */
    void endMove() {
        asked = Optional.empty();
        Optional<SolutionChoice.Shown> shown = Results.shown();
        // The next move must start from the kept one, even before that is drawn again.
        drawn = drawn.flatMap(old -> shown.map(kept -> new Drawn(kept, old.gantt, old.operations)));
        moving = false;
        refresh();
    }

    private void show(Drawn next, Optional<SolutionChoice.Shown> baseline) {
        boolean sameShop =
                chart.filter(old -> old.gantt().shop() == next.shown.shop()).isPresent();
        drawn = Optional.of(next);
        GanttChart updated = chart.map(old -> old.withGantt(next.gantt))
                .orElseGet(() -> beforeFirst.apply(next.gantt.chart(Gantt.Rows.MACHINES)));
        chart = Optional.of(sameShop ? updated : updated.fit().withHighlighted(OptionalInt.empty()));
        chart.ifPresent(canvas::show);
        strip.show(next.shown, baseline);
    }

    private static Optional<SolutionChoice.Shown> baseline(SolutionChoice.Shown shown) {
        return WhatIf.of(shown.solve()).map(WhatIf::original);
    }
}
