package org.flowshop.dsl.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.flowshop.dsl.ui.base.UiThread;
import org.osgi.framework.FrameworkUtil;

/** The project of examples, made from the files that the build copies into this bundle. */
public final class Examples {
    public static final String NAME = "Flow Shop Examples";

    private static final String FOLDER = "/examples/";
    private static final String FIRST = "paint-line.fshop";

    private Examples() {}

    /** Adds the examples that the project lacks, and leaves changed ones as they are. */
    public static IProject create(String name, IProgressMonitor monitor) throws CoreException {
        ICoreRunnable copy = progress -> {
            IProject project = Projects.open(name);
            Enumeration<URL> entries = FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*", true);
            for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
                String path = entry.getPath().substring(FOLDER.length());
                if (!path.endsWith("/") && !project.getFile(path).exists()) {
                    try (InputStream in = entry.openStream()) {
                        Projects.create(project.getFile(path), in.readAllBytes());
                    } catch (IOException failure) {
                        throw new CoreException(Status.error("Cannot read the example " + path, failure));
                    }
                }
            }
        };
        ResourcesPlugin.getWorkspace().run(copy, monitor);
        return Projects.root().getProject(name);
    }

    public static void open(IProject project) {
        UiThread.showPerspective();
        Projects.show(project.getFile(FIRST));
    }
}
