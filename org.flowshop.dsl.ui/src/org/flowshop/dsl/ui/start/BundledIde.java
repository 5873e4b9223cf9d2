package org.flowshop.dsl.ui.start;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The bundled IDE's application: Eclipse's own, unless one already runs on this workspace and can take the file. */
public final class BundledIde implements IApplication {
    private Optional<IApplication> workbench = Optional.empty();

    @Override
    public Object start(IApplicationContext context) throws Exception {
        var workspace = Platform.getInstanceLocation();
        if (workspace.isSet() && workspace.isLocked() && OpenRequests.asked().isPresent()) {
            OpenRequests.leave(OpenRequests.asked().get());
            return EXIT_OK;
        }
        // AWT only draws icons and exported pictures here, and its own connection to the display is slow to make.
        System.setProperty("java.awt.headless", "true");
        IConfigurationElement application = Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0];
        IApplication eclipse = (IApplication) application.createExecutableExtension("run");
        workbench = Optional.of(eclipse);

        Object end = eclipse.start(context);
        if (EXIT_RESTART.equals(end) || EXIT_RELAUNCH.equals(end)) {
            Relaunch.afterExit(OpenRequests.workspace());
            System.clearProperty("eclipse.exitcode");
            return EXIT_OK;
        }
        return end;
    }

    @Override
    public void stop() {
        workbench.ifPresent(IApplication::stop);
    }
}
