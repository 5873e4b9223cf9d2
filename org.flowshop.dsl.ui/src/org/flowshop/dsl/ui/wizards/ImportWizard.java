package org.flowshop.dsl.ui.wizards;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.flowshop.dsl.ui.base.Source;

/** Turns a spreadsheet or a benchmark file into a .fshop file. */
public final class ImportWizard extends Wizard implements IImportWizard, INewWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        String selected = Source.of(selection.getFirstElement())
                .filter(source -> !Source.isShopFile(source.name()))
                .map(source -> source.path().toString())
                .orElse("");
        start(selected, selection);
    }

    /** Opens the wizard on a file. */
    public static void open(Shell parent, Path file) {
        ImportWizard wizard = new ImportWizard();
        wizard.start(file.toString(), StructuredSelection.EMPTY);
        new WizardDialog(parent, wizard).open();
    }

    @Override
    public boolean performFinish() {
        return ((ImportPage) getStartingPage()).finish();
    }

    private void start(String file, IStructuredSelection selection) {
        setWindowTitle("Import a Shop");
        addPage(new ImportPage(file, Projects.folder(selection)));
    }
}
