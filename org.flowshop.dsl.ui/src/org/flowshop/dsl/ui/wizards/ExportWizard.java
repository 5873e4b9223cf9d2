package org.flowshop.dsl.ui.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.solving.Pick;
import org.flowshop.dsl.ui.solving.Results;
import org.flowshop.io.InputFile;
import org.flowshop.io.write.ResultFormat;
import org.flowshop.solver.Result;

/** Writes the chosen result as a report, a workbook, a chart or data. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private static final List<ResultFormat> FORMATS = List.of(
            ResultFormat.HTML,
            ResultFormat.XLSX,
            ResultFormat.PNG,
            ResultFormat.SVG,
            ResultFormat.CSV,
            ResultFormat.JSON);

    private final Optional<Pick.Shown> shown =
            Results.shown().filter(chosen -> !chosen.solve().isActive());
    private final Page page = new Page();
    private String file = "";
    private boolean onlyChosen;

    public ExportWizard() {
        setWindowTitle("Export a Result");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // What is exported is the choice in the Results view, whichever part is active.
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path path = Path.of(file);
        String question = UiThread.literal(file) + " exists. Replace it?";
        if (Files.exists(path) && !MessageDialog.openQuestion(getShell(), "Replace the File?", question)) {
            return false;
        }
        try {
            getContainer().run(true, false, monitor -> write(path));
            return true;
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof IOException unwritable) {
                page.setErrorMessage("Cannot write the file: " + InputFile.reason(unwritable) + ".");
            } else {
                Services.log("Cannot export to " + path, failure);
                page.setErrorMessage("The export failed; the Error Log view has the details.");
            }
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }

    private void write(Path path) throws InvocationTargetException {
        Pick.Shown chosen = shown.orElseThrow();
        Result result = onlyChosen
                ? Services.solver()
                        .evaluate(
                                chosen.shop(),
                                chosen.result().run(),
                                chosen.solution().schedule())
                : chosen.result();
        try {
            ResultFormat.of(path).orElseThrow().write(result, path);
            Source.refresh(path);
        } catch (IOException failure) {
            throw new InvocationTargetException(failure);
        }
    }

    private final class Page extends FormPage {
        Page() {
            super(
                    "Export a Result",
                    shown.map(chosen ->
                                    "Writes " + UiThread.literal(chosen.solve().title()) + " to a file.")
                            .orElse(""));
        }

        @Override
        void fill(Composite form) {
            List<String> labels = FORMATS.stream()
                    .map(each -> each.extension() + ": " + each.description())
                    .toList();
            Combo format = choice(form, "F&ormat:", labels, index -> {});
            Text name = fileField(form, "&File:", suggestion(), SWT.SAVE, typed -> {
                file = typed.strip();
                format().ifPresent(known -> format.select(FORMATS.indexOf(known)));
            });
            format.addListener(
                    SWT.Selection,
                    event -> name.setText(file.replaceFirst("\\.\\w*$", "") + "."
                            + FORMATS.get(format.getSelectionIndex()).extension()));
            if (shown.filter(chosen -> chosen.result().solutions().size() > 1).isPresent()) {
                choice(form, "&Solutions:", List.of("all", "only the chosen one"), index -> onlyChosen = index == 1);
            }
            if (shown.isEmpty()) {
                check();
            }
        }

        @Override
        Optional<String> problem() {
            if (shown.isEmpty()) {
                return Optional.of("Solve a shop first, then choose its finished result in the Results view.");
            }
            if (format().isEmpty()) {
                return Optional.of("End the name in .html, .xlsx, .png, .svg, .csv or .json.");
            }
            return Path.of(file).isAbsolute() ? Optional.empty() : Optional.of("Give the file with its folder.");
        }

        private Optional<ResultFormat> format() {
            try {
                return ResultFormat.of(Path.of(file));
            } catch (InvalidPathException invalid) {
                return Optional.empty();
            }
        }

        private String suggestion() {
            Path beside = shown.flatMap(chosen -> chosen.solve().source())
                    .map(Source::path)
                    .orElse(Path.of(System.getProperty("user.home"), "result.fshop"));
            return beside.resolveSibling(InputFile.stem(beside.toString()) + ".html")
                    .toString();
        }
    }
}
