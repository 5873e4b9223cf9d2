package org.flowshop.dsl.ui.base;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.dsl.format.ShopText;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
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
    public ShopFile load() {
        return document()
                .map(open -> ShopFile.parse(open.get(), path, Services.solver()))
                .orElseGet(() -> ShopFile.read(path, Services.solver()));
    }

    /** Shows the file's editor; nothing, if the file is gone. */
    public Optional<ITextEditor> open(boolean activate) {
        IWorkbenchPage page = UiThread.page();
        IEditorInput input = file().<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
        try {
            int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
            return input.exists() && page.openEditor(input, Ids.EDITOR, activate, match) instanceof ITextEditor editor
                    ? Optional.of(editor)
                    : Optional.empty();
        } catch (PartInitException failure) {
            Services.log("Cannot open " + path, failure);
            return Optional.empty();
        }
    }

    public void reveal(Span span) {
        open(false).ifPresent(editor -> editor.selectAndReveal(span.start(), span.length()));
    }

    /** Selects a line, counted from 1. */
    public void revealLine(int line) {
        withAnalysis(false, (editor, analysis) -> {
            int start = analysis.lines().start(line - 1);
            editor.selectAndReveal(start, analysis.lines().end(line - 1) - start);
        });
    }

    /** Selects a job's name in the editor, and leaves the focus where it is. */
    public void revealJob(String job) {
        withAnalysis(false, (editor, analysis) -> Symbol.job(analysis, job)
                .ifPresent(found -> editor.selectAndReveal(
                        found.head().start(), found.head().length())));
    }

    /** Adds a schedule at the end of the editor's text, as one step that can be undone, and selects its name. */
    public void addSchedule(String wish, Shop shop, Schedule schedule) {
        withAnalysis(true, (editor, analysis) -> {
            if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
                return;
            }
            String name = Names.unused(wish, analysis.file().schedules()::containsKey);
            IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
            String delimiter = TextUtilities.getDefaultLineDelimiter(document);
            String gap = delimiter.repeat(analysis.text().endsWith("\n") ? 1 : 2);
            int end = document.getLength();
            String statement = ShopText.schedule(name, shop, schedule).replace("\n", delimiter);
            DocumentEdits.apply(document, List.of(Edit.insert(end, gap + statement)));
            editor.selectAndReveal(
                    end + gap.length() + "schedule ".length(), Names.write(name).length());
        });
    }

    private void withAnalysis(boolean activate, BiConsumer<ITextEditor, Analysis> use) {
        open(activate).ifPresent(editor -> {
            String text = editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .get();
            new Latest("Reading " + name(), () -> editor.getDocumentProvider() == null)
                    .compute(() -> Analysis.of(text, path, Services.solver()), found -> use.accept(editor, found));
        });
    }

    private boolean isAt(URI uri) {
        return "file".equals(uri.getScheme()) && URIUtil.toFile(uri).toPath().equals(path);
    }
}
