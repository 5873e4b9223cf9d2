package org.flowshop.dsl.ui.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.flowshop.io.AtomicFile;
import org.flowshop.io.InputFile;

/** Asks where and in which format an {@link Export} goes, and writes it. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private final Export export;
    private final Page page;
    private String file = "";
    private boolean onlyChosen;

    /** For File &gt; Export. */
    public ExportWizard() {
        this(Export.ofResult());
    }

    ExportWizard(Export export) {
        this.export = export;
        this.page = new Page();
        setWindowTitle(export.title());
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
        try {
            AtomicFile.write(path, out -> format().orElseThrow().content().write(onlyChosen, out));
            Source.refresh(path);
        } catch (IOException failure) {
            throw new InvocationTargetException(failure);
        }
    }

    private Optional<Export.Format> format() {
        return export.formats().stream()
                .filter(format -> file.toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst();
    }

    private final class Page extends FormPage {
        Page() {
            super(export.title(), UiThread.literal(export.description()));
        }

        @Override
        void fill(Composite form) {
            List<Export.Format> formats = export.formats();
            if (formats.isEmpty()) {
                check();
                return;
            }
            List<String> labels = formats.stream()
                    .map(each -> each.extension() + ": " + each.description())
                    .toList();
            Combo format = choice(form, "F&ormat:", labels, index -> {});
            String suggested = export.suggested() + "." + formats.get(0).extension();
            Text name = fileField(form, "&File:", suggested, SWT.SAVE, typed -> {
                file = typed.strip();
                format().ifPresent(known -> format.select(formats.indexOf(known)));
            });
            format.addListener(
                    SWT.Selection,
                    event -> name.setText(file.replaceFirst("\\.\\w*$", "") + "."
                            + formats.get(format.getSelectionIndex()).extension()));
            if (export.hasSeveral()) {
                choice(form, "&Solutions:", List.of("all", "only the chosen one"), index -> onlyChosen = index == 1);
            }
        }

        @Override
        Optional<String> problem() {
            if (export.formats().isEmpty()) {
                return Optional.of("Solve a shop first, then choose its finished result in the Results view.");
            }
            if (format().isEmpty()) {
                return Optional.of(export.formats().stream()
                        .map(format -> "." + format.extension())
                        .collect(Collectors.joining(", ", "End the name in one of ", ".")));
            }
            try {
                return Path.of(file).isAbsolute() ? Optional.empty() : Optional.of("Give the file with its folder.");
            } catch (InvalidPathException invalid) {
                return Optional.of("This is not a file's name.");
            }
        }
    }
}
