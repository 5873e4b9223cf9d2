package org.flowshop.dsl.ui.start;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.dsl.ui.wizards.Examples;
import org.osgi.service.prefs.BackingStoreException;

/** What the bundled IDE does once in a new workspace. */
final class Welcome {
    private static final String DONE = "welcomed";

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
            UiThread.page().getWorkbenchWindow().getShell().setMaximized(true);

            if (openExample) {
                Examples.open(examples);
            }
        });
    }
}
