package org.flowshop.dsl.ui.base;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IURIEditorInput;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.file.ShopFile;
import org.jspecify.annotations.Nullable;

/** A .fshop file, in the workspace or outside it. Where it is open, its text is the editor's, saved or not. */
public record Source(Path path) {
    /** The file behind an editor's input or a selected resource. */
    public static Optional<Source> of(@Nullable Object element) {
        IFile file = Adapters.adapt(element, IFile.class);
        URI uri = element instanceof IURIEditorInput input ? input.getURI() : null;
        return Optional.ofNullable(file)
                .map(IFile::getLocationURI)
                .or(() -> Optional.ofNullable(uri))
                .filter(found -> "file".equals(found.getScheme()))
                .map(found -> new Source(URIUtil.toFile(found).toPath()));
    }

    public static boolean isShopFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".fshop");
    }

    /** Shows a file or folder that was written past the workspace, if it lies in it. */
    public static void refresh(Path written) {
        URI parent = written.toAbsolutePath().getParent().toUri();
        try {
            for (IContainer folder : ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(parent)) {
                folder.refreshLocal(IResource.DEPTH_ONE, null);
            }
        } catch (CoreException failure) {
            Services.log("Cannot refresh the folder of " + written, failure);
        }
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Optional<IFile> file() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .findFirst();
    }

    public Optional<IDocument> document() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                .filter(buffer -> buffer.getFileStore() != null
                        && isAt(buffer.getFileStore().toURI()))
                .flatMap(buffer ->
                        buffer instanceof ITextFileBuffer text ? Stream.of(text.getDocument()) : Stream.empty())
                .findFirst();
    }

    /** Parses the file, which is no work for the UI thread. */
    public Analysis analyse() {
        return document()
                .map(open -> Analysis.of(open.get(), path, Services.solver()))
                .orElseGet(() -> Analysis.read(path, Services.solver()));
    }

    public ShopFile load() {
        return analyse().file();
    }

    public SourceEditor editor() {
        return new SourceEditor(this);
    }

    private boolean isAt(URI uri) {
        return "file".equals(uri.getScheme()) && URIUtil.toFile(uri).toPath().equals(path);
    }
}
