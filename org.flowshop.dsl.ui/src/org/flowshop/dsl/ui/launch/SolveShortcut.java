package org.flowshop.dsl.ui.launch;

import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.flowshop.dsl.ui.base.Source;

/** Run As &gt; Flow Shop. */
public final class SolveShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection files) {
            Source.of(files.getFirstElement()).ifPresent(Launches::start);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        if (editor instanceof Startable startable) {
            startable.start();
        } else {
            Source.of(editor.getEditorInput()).ifPresent(Launches::start);
        }
    }
}
