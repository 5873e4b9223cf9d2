package org.flowshop.dsl.ui.tests;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditor;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.flowshop.dsl.ui.base.UiThread;

/** An open editor. Pop-ups need a window manager's focus, so what they would list is asked from the viewer. */
record Editor(ITextEditor part) {
    static Editor active() {
        return new Editor((ITextEditor) UiThread.page().getActiveEditor());
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextViewer.class);
    }

    IDocument document() {
        return viewer().getDocument();
    }

    String text() {
        return document().get();
    }

    String selected() {
        return ((ITextSelection) viewer().getSelection()).getText();
    }

    void caret(int offset) {
        UiThread.page().activate(part);
        part.selectAndReveal(offset, 0);
    }

    void append(String text) throws BadLocationException {
        document().replace(document().getLength(), 0, text);
    }

    Optional<StyleRange> style(int offset) {
        return Optional.ofNullable(viewer().getTextWidget().getStyleRangeAtOffset(offset));
    }

    List<Annotation> annotations(String type) {
        List<Annotation> found = new ArrayList<>();
        viewer().getVisualAnnotationModel().getAnnotationIterator().forEachRemaining(found::add);
        return found.stream().filter(each -> each.getType().endsWith(type)).toList();
    }

    SourceViewerConfiguration configuration() throws ReflectiveOperationException {
        Method getter = AbstractTextEditor.class.getDeclaredMethod("getSourceViewerConfiguration");
        getter.setAccessible(true);
        return (SourceViewerConfiguration) getter.invoke(part);
    }

    ICharacterPairMatcher bracketMatcher() throws ReflectiveOperationException {
        Field support = AbstractDecoratedTextEditor.class.getDeclaredField("fSourceViewerDecorationSupport");
        Field matcher = SourceViewerDecorationSupport.class.getDeclaredField("fCharacterPairMatcher");
        support.setAccessible(true);
        matcher.setAccessible(true);
        return (ICharacterPairMatcher) matcher.get(support.get(part));
    }

    /** The links above the runs, as they are now. */
    List<? extends ICodeMining> links() throws ReflectiveOperationException {
        Field providers = SourceViewer.class.getDeclaredField("fCodeMiningProviders");
        providers.setAccessible(true);
        return ((ICodeMiningProvider[]) providers.get(viewer()))
                [0].provideCodeMinings(viewer(), new NullProgressMonitor())
                .join();
    }

    ICodeMining awaitLink(String label) throws ReflectiveOperationException {
        Screen.await("the link " + label, () -> links().stream()
                .anyMatch(link -> link.getLabel().contains(label)));
        return links().stream()
                .filter(link -> link.getLabel().contains(label))
                .findFirst()
                .orElseThrow();
    }

    void click(String label) throws ReflectiveOperationException {
        awaitLink(label).getAction().accept(null);
    }
}
