package org.flowshop.dsl.ui.start;

import org.eclipse.ui.IViewPart;
import org.eclipse.jface.viewers.TreeViewer;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.flowshop.dsl.ui.base.Ids;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.wizards.Examples;
import org.osgi.service.prefs.BackingStoreException;

/** What the bundled IDE does once in a new workspace. */
final class Welcome {
    private static final String DONE = "welcomed";

    private static final int MESSAGE_WIDTH = 800;

    private Welcome() {}

    static void once(boolean openExample) throws CoreException, BackingStoreException {
        IEclipsePreferences state = InstanceScope.INSTANCE.getNode(Services.BUNDLE);
        if (state.getBoolean(DONE, false)) {
            return;
        }
        IProject examples = Examples.create(Examples.NAME, new NullProgressMonitor());
        state.putBoolean(DONE, true);
        state.flush();
        UiThread.later(() -> {
            IWorkbenchWindow window = UiThread.page().getWorkbenchWindow();
            window.getShell().setMaximized(true);
            widenProblems();
            if (openExample) {
                Examples.open(examples);
            }
        });
    }

    /** The end of a message says how to mend the problem, and Eclipse's own width cuts that off. */
    private static void widenProblems() {
        UiThread.show(IPageLayout.ID_PROBLEM_VIEW);
        IViewPart view = UiThread.page().findView(IPageLayout.ID_PROBLEM_VIEW);
        if (view != null && view.getSite().getSelectionProvider() instanceof TreeViewer problems) {
            problems.getTree().getColumn(0).setWidth(MESSAGE_WIDTH);
        }
        UiThread.show(Ids.RESULTS);
    }
}
