package org.flowshop.dsl.ui.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.flowshop.dsl.ui.base.Actions;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.widgets.ChartCanvas;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.InputFile;
import org.flowshop.io.chart.Chart;
import org.flowshop.io.chart.Frame;
import org.flowshop.io.chart.Palette;
import org.flowshop.io.chart.Png;
import org.flowshop.io.chart.Svg;

/** Saves a chart as it is on the screen, in the light colours that suit paper. */
final class ChartExport {
    private ChartExport() {}

    static IAction action(ChartCanvas canvas) {
        return Actions.button(
                "Save Chart as Picture...", Icon.PICTURE, () -> canvas.chart().ifPresent(chart -> {
                    FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
                    dialog.setText("Save Chart as PNG or SVG");
                    dialog.setFilterExtensions(new String[] {"*.png;*.svg"});
                    dialog.setFileName("chart.png");
                    dialog.setOverwrite(true);
                    Frame frame = chart.naturalFrame(Palette.LIGHT);
                    Optional.ofNullable(dialog.open()).ifPresent(name -> Job.create(
                                    "Saving the chart", (ICoreRunnable) monitor -> save(chart, frame, Path.of(name)))
                            .schedule());
                }));
    }

    private static void save(Chart chart, Frame frame, Path file) {
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                AtomicFile.write(file, Svg.of(chart, frame));
            } else {
                AtomicFile.write(file, out -> Png.write(chart, frame, out));
            }
        } catch (IOException failure) {
            UiThread.complain("Chart Not Saved", "Cannot write " + file + ": " + InputFile.reason(failure));
        }
    }
}
