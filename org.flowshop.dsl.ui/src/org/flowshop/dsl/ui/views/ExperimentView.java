package org.flowshop.dsl.ui.views;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.PageBook;
import org.flowshop.dsl.ui.base.Actions;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.solving.ExperimentRun;
import org.flowshop.dsl.ui.widgets.ChartCanvas;
import org.flowshop.experiment.report.ReportFormat;

/** The latest experiment: its progress, its solves, and its report. */
public final class ExperimentView extends FollowingView {
    @Override
    Runnable fill(Composite parent) {
        PageBook book = new PageBook(parent, SWT.NONE);
        ChartCanvas empty = new ChartCanvas(book);
        empty.advise("Click Run above an experiment to compare runs over many shops and seeds.");
        ExperimentPane pane = new ExperimentPane(book);
        IAction stop = Actions.button(
                "Stop the Experiment", Icon.STOP, () -> ExperimentRun.latest().ifPresent(ExperimentRun::stop));
        IAction save = Actions.button("Save Report...", Icon.EXPORT, () -> save(parent.getShell()));
        addTools(stop, save);
        return () -> {
            Optional<ExperimentRun> run = ExperimentRun.latest();
            run.ifPresent(pane::show);
            book.showPage(run.isEmpty() ? empty : pane.control());
            stop.setEnabled(run.filter(ExperimentRun::isRunning).isPresent());
            save.setEnabled(run.flatMap(ExperimentRun::tables).isPresent());
        };
    }

    private static void save(Shell shell) {
        ExperimentRun.latest().ifPresent(run -> run.tables().ifPresent(tables -> {
            Path suggested = run.folder().resolve("report.html");
            Saving.ask(shell, "Save Report", "*.html;*.csv;*.tex;*.txt", suggested, (file, out) -> ReportFormat.of(file)
                    .orElse(ReportFormat.HTML)
                    .write(tables.report(), true, out));
        }));
    }
}
