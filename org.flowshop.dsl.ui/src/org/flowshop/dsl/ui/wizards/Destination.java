package org.flowshop.dsl.ui.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.wizard.WizardPage;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;

/** Where in the workspace a new shop goes, as a user types it: project, folders and name. */
record Destination(String typed) {
    /** A name in a folder that is not yet taken. */
    static String suggest(String folder, String stem) {
        return folder + "/" + Names.unused(stem, name -> new Destination(folder + "/" + name).exists()) + ".fshop";
    }

    Optional<String> problem() {
        if (IPath.fromOSString(typed.strip()).segmentCount() < 2) {
            return Optional.of("Give a project and a name, as in My Shops/line.fshop.");
        }
        IStatus valid = ResourcesPlugin.getWorkspace().validatePath(path().toString(), IResource.FILE);
        if (!valid.isOK()) {
            return Optional.of(valid.getMessage());
        }
        return exists() ? Optional.of("That file exists already; choose another name.") : Optional.empty();
    }

    /** Creates the file and opens it, or says on the page why not. */
    boolean create(String text, WizardPage page) {
        IFile file = Projects.root().getFile(path());
        try {
            Projects.create(file, text.getBytes(UTF_8));
            UiThread.later(() -> Projects.show(file));
            return true;
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }

    private boolean exists() {
        IResource known = Projects.root().findMember(path());
        IPath location = Projects.root().getFile(path()).getLocation();
        return known != null || location != null && location.toFile().exists();
    }

    private IPath path() {
        String name = typed.strip();
        return IPath.fromOSString(Source.isShopFile(name) ? name : name + ".fshop")
                .makeAbsolute();
    }
}
