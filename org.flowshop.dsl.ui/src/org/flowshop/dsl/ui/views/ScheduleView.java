package org.flowshop.dsl.ui.views;

import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.flowshop.dsl.ui.base.Actions;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.solving.Results;
import org.flowshop.dsl.ui.solving.SolutionChoice;
import org.flowshop.dsl.ui.solving.WhatIf;
import org.flowshop.io.chart.Gantt;
import org.flowshop.io.chart.GanttChart;

/** The chosen solution as a Gantt chart and as tables, in which jobs can be moved to try another order. */
public final class ScheduleView extends FollowingView {
    @Override
    Runnable fill(Composite parent) {
        SchedulePane pane = new SchedulePane(parent);
        addTools(
                Actions.toggle(
                        "A Row per Job",
                        Icon.ROWS,
                        false,
                        byJob -> pane.change(chart -> chart.withRows(byJob ? Gantt.Rows.JOBS : Gantt.Rows.MACHINES))),
                Actions.toggle(
                        "Critical Path", Icon.CRITICAL, false, on -> pane.change(chart -> chart.withCritical(on))),
                Actions.toggle(
                        "Idle Time and Utilisation", Icon.IDLE, true, on -> pane.change(chart -> chart.withIdle(on))));
        addTools(
                Actions.button("Zoom In", Icon.ZOOM_IN, () -> pane.zoom(2)),
                Actions.button("Zoom Out", Icon.ZOOM_OUT, () -> pane.zoom(0.5)),
                Actions.button("Show All", Icon.FIT, () -> pane.change(GanttChart::fit)));
        IAction undo = Actions.button("Undo Move", Icon.UNDO, () -> whatIf().ifPresent(WhatIf::undo));
        IAction write = ViewActions.writeSchedule();
        IAction picture = ViewActions.saveChart(pane.canvas());
        addTools(undo, write, picture);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        return () -> {
            pane.refresh();
            undo.setEnabled(whatIf().isPresent());
            write.setEnabled(ViewActions.canWriteSchedule());
            picture.setEnabled(Results.shown().isPresent());
        };
    }

    private static Optional<WhatIf> whatIf() {
        return Results.shown().map(SolutionChoice.Shown::solve).flatMap(WhatIf::of);
    }
}
