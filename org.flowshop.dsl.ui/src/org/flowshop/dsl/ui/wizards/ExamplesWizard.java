package org.flowshop.dsl.ui.wizards;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.flowshop.dsl.ui.base.UiThread;

/** Makes the project of examples. */
public final class ExamplesWizard extends Wizard implements INewWizard {
    private String name = Examples.NAME;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Examples Project");
        addPage(new FormPage("Flow Shop Examples", "Commented shops that run as they are. No file is overwritten.") {
            @Override
            void fill(Composite form) {
                field(form, "&Project name:", name, 2, typed -> name = typed.strip());
            }

            @Override
            Optional<String> problem() {
                IStatus valid = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
                return valid.isOK() ? Optional.empty() : Optional.of(valid.getMessage());
            }
        });
    }

    @Override
    public boolean performFinish() {
        try {
            IProject project = Examples.create(name, new NullProgressMonitor());
            UiThread.later(() -> Examples.open(project));
            return true;
        } catch (CoreException failure) {
            ((WizardPage) getStartingPage()).setErrorMessage(failure.getMessage());
            return false;
        }
    }
}
