package org.flowshop.dsl.ui.base;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.format.ShopText;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;

/** Works a file's editor from outside, and opens it for that where it is closed. */
public record SourceEditor(Source source) {
    /** Shows the file's editor; nothing, if the file is gone. */
    public Optional<ITextEditor> open(boolean activate) {
        IWorkbenchPage page = UiThread.page();
        IEditorInput input = source.file()
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(() -> new FileStoreEditorInput(
                        EFS.getLocalFileSystem().getStore(source.path().toUri())));
        try {
            int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
            return input.exists() && page.openEditor(input, Ids.EDITOR, activate, match) instanceof ITextEditor editor
                    ? Optional.of(editor)
                    : Optional.empty();
        } catch (PartInitException failure) {
            Services.log("Cannot open " + source.path(), failure);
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
            new DebouncedJob("Reading " + source.name(), () -> editor.getDocumentProvider() == null)
                    .compute(
                            () -> Analysis.of(text, source.path(), Services.solver()),
                            found -> use.accept(editor, found));
        });
    }
}
