package org.flowshop.dsl.ui.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.flowshop.dsl.ui.base.Actions;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.solving.Results;
import org.flowshop.dsl.ui.widgets.ChartCanvas;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.InputFile;
import org.flowshop.io.chart.Frame;
import org.flowshop.io.chart.Palette;
import org.flowshop.io.chart.Png;
import org.flowshop.io.chart.Svg;

/** Asks for a file, and writes it in the background. */
final class Saving {
    /** What is written, which may depend on the file's extension. */
    @FunctionalInterface
    interface Content {
        void write(Path file, OutputStream out) throws IOException;
    }

    private Saving() {}

    /** Saves a chart as it is zoomed on the screen, in the light colours that suit paper. */
    static IAction chart(ChartCanvas canvas) {
        return Actions.button(
                "Save Chart as Picture...", Icon.PICTURE, () -> canvas.chart().ifPresent(chart -> {
                    Path suggested = Results.shown()
                            .flatMap(shown -> shown.solve().source())
                            .map(source -> source.path().resolveSibling(InputFile.stem(source.name()) + ".png"))
                            .orElse(Path.of(System.getProperty("user.home"), "chart.png"));
                    ask(canvas.getShell(), "Save Chart as PNG or SVG", "*.png;*.svg", suggested, (file, out) -> {
                        Frame frame = chart.naturalFrame(Palette.LIGHT);
                        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                            out.write(Svg.of(chart, frame).getBytes(UTF_8));
                        } else {
                            Png.write(chart, frame, out);
                        }
                    });
                }));
    }

    static void ask(Shell shell, String title, String patterns, Path suggested, Content content) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {patterns});
        dialog.setFilterPath(String.valueOf(suggested.getParent()));
        dialog.setFileName(String.valueOf(suggested.getFileName()));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null) {
            Job.create(title, (ICoreRunnable) monitor -> write(Path.of(chosen), content))
                    .schedule();
        }
    }

    private static void write(Path file, Content content) {
        try {
            AtomicFile.write(file, out -> content.write(file, out));
            Source.refresh(file);
        } catch (IOException failure) {
            UiThread.complain("Not Saved", "Cannot write " + file + ": " + InputFile.reason(failure));
        }
    }
}
