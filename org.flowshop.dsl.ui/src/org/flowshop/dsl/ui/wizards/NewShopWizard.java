package org.flowshop.dsl.ui.wizards;

import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a small shop that runs as it is. */
public final class NewShopWizard extends Wizard implements INewWizard {
    private static final String STARTER =
            """
            // Machines, in the order that every job visits them.
            machines Cut, Weld, Paint

            // A time per machine. Ctrl+Space shows what else a job can have.
            job Frame [19, 46, 65]
            job Door  [44, 63, 12]
            job Hinge [ 8,  4, 30]

            run Quick {
              minimize makespan
              limit 2 s
            }
            """;

    private Destination destination = new Destination("");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Flow Shop");
        addPage(new FormPage("Flow Shop File", "Starts from a small shop that you can run at once, and then change.") {
            @Override
            void fill(Composite form) {
                String suggested = Destination.suggest(Projects.folder(selection), "shop");
                Text name =
                        field(form, "&Project and name:", suggested, 2, typed -> destination = new Destination(typed));
                name.setSelection(suggested.lastIndexOf('/') + 1, suggested.lastIndexOf('.'));
            }

            @Override
            Optional<String> problem() {
                return destination.problem();
            }
        });
    }

    @Override
    public boolean performFinish() {
        return destination.create(STARTER, (WizardPage) getStartingPage());
    }
}
