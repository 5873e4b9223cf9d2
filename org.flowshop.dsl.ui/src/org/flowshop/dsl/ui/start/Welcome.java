package org.flowshop.dsl.ui.start;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.wizards.Examples;
import org.osgi.service.prefs.BackingStoreException;

/** What the bundled IDE does once in a new workspace. */
final class Welcome {
    private static final String DONE = "welcomed";

    /** Eclipse would hide the problems in a closed group, and cut their messages short. */
    private static final String PROBLEMS_VIEW =
            """
            <view categoryGroup="none"><columnWidths org.eclipse.ui.ide.severityAndDescriptionField="800"/></view>""";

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
            window.getService(MWindow.class).getSharedElements().stream()
                    .filter(part -> IPageLayout.ID_PROBLEM_VIEW.equals(part.getElementId()))
                    .forEach(part -> part.getPersistedState().put("memento", PROBLEMS_VIEW));
            if (openExample) {
                Examples.open(examples);
            }
        });
    }
}
