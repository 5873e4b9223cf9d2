package org.flowshop.dsl.ui.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.io.InputFile;

/** Finds a place in the workspace for a file, so that nobody has to know about projects first. */
public final class Projects {
    private static final String OWN = "My Shops";

    private Projects() {}

    /** The workspace's file at a path. One from outside is linked in, so that it is checked and listed. */
    public static IFile link(Path path) throws CoreException {
        Optional<IFile> known = new Source(path).file();
        if (known.isPresent()) {
            return known.get();
        }
        IProject project = open(OWN);
        // After a crash, opening the project brings back links that the workspace had forgotten.
        Optional<IFile> restored = new Source(path).file();
        if (restored.isPresent()) {
            return restored.get();
        }
        IFile file = unused(project, InputFile.stem(path.toString()));
        file.createLink(path.toUri(), IResource.NONE, null);
        return file;
    }

    /** Opens a file in the editor, and selects it among the projects. */
    public static void show(IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, UiThread.page().getWorkbenchWindow());
        Source.of(file).ifPresent(source -> source.editor().open(true));
    }

    static IProject open(String name) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            project.create(null);
            project.open(null);
            project.setDefaultCharset(UTF_8.name(), null);
        }
        project.open(null);
        return project;
    }

    /** The selected folder or, outside the examples, where new shops go. */
    static String folder(IStructuredSelection selection) {
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .filter(resource -> resource.isAccessible()
                        && !resource.getProject().getName().equals(Examples.NAME))
                .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
                .map(folder -> folder.getFullPath().makeRelative().toString())
                .orElse(OWN);
    }

    /** Creates a file, and the project and folders that it lies in. */
    static void create(IFile file, byte[] content) throws CoreException {
        open(file.getProject().getName());
        createFolder(file.getParent());
        file.create(new ByteArrayInputStream(content), true, null);
    }

    static IFile unused(IContainer folder, String stem) {
        Function<String, IFile> file = name -> folder.getFile(IPath.fromPortableString(name + ".fshop"));
        return file.apply(Names.unused(stem, name -> file.apply(name).exists()));
    }

    static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
