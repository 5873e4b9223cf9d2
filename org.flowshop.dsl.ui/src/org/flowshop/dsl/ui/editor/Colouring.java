package org.flowshop.dsl.ui.editor;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.editors.text.EditorsUI;
import org.flowshop.dsl.editor.Highlight;
import org.flowshop.dsl.text.Span;
import org.flowshop.dsl.ui.base.DebouncedJob;
import org.flowshop.dsl.ui.base.Theme;
import org.flowshop.dsl.ui.base.UiThread;
import org.jspecify.annotations.Nullable;

/**
 * Colours the text. The UI thread only shifts and paints stretches that were found on a job; once the job has seen an
 * edit, what differs is painted again.
 */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private final ITextViewer viewer;
    private final DebouncedJob finder;
    private List<Highlight> highlights = List.of();
    private long version;

    private Colouring(ITextViewer viewer) {
        StyledText widget = viewer.getTextWidget();
        this.viewer = viewer;
        this.finder = new DebouncedJob("Colouring", widget::isDisposed);
        IPropertyChangeListener repaint = event -> UiThread.later(() -> {
            if (!widget.isDisposed()) {
                viewer.invalidateTextPresentation();
            }
        });
        List<IPreferenceStore> stores = List.of(Colours.STORE, EditorsUI.getPreferenceStore());
        stores.forEach(store -> store.addPropertyChangeListener(repaint));
        widget.addDisposeListener(event -> stores.forEach(store -> store.removePropertyChangeListener(repaint)));
        IDocumentListener edits = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                shift(event);
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                find(event.getDocument());
            }
        };
        viewer.addTextInputListener(new ITextInputListener() {
            @Override
            public void inputDocumentAboutToBeChanged(@Nullable IDocument before, @Nullable IDocument after) {
                highlights = List.of();
                version++;
                if (before != null) {
                    before.removeDocumentListener(edits);
                }
            }

            @Override
            public void inputDocumentChanged(@Nullable IDocument before, @Nullable IDocument after) {
                if (after != null) {
                    after.addDocumentListener(edits);
                    find(after);
                }
            }
        });
    }

    static IPresentationReconciler of(ITextViewer viewer) {
        Colouring colouring = new Colouring(viewer);
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public void setDocument(@Nullable IDocument document) {
        // The viewer's input listener follows the document.
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), inserted(event));
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        boolean dark = Theme.isDark(viewer.getTextWidget());
        List<Color> colours = Stream.of(Highlight.Style.values())
                .map(style -> Colours.of(style, dark))
                .toList();
        int done = damage.getOffset();
        int end = done + damage.getLength();
        for (Highlight highlight : highlights) {
            int from = Math.max(done, highlight.span().start());
            int to = Math.min(end, highlight.span().end());
            if (from < to) {
                plain(presentation, done, from);
                int font = highlight.style() == Highlight.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
                presentation.addStyleRange(new StyleRange(
                        from, to - from, colours.get(highlight.style().ordinal()), null, font));
                done = to;
            }
        }
        plain(presentation, done, end);
    }

    private static void plain(TextPresentation presentation, int from, int to) {
        if (from < to) {
            presentation.addStyleRange(new StyleRange(from, to - from, null, null));
        }
    }

    /** What is typed at the end of a stretch takes its colour for the moment. */
    private void shift(DocumentEvent event) {
        version++;
        int start = event.getOffset();
        int end = start + event.getLength();
        int grown = inserted(event) - event.getLength();
        IntUnaryOperator move = offset -> offset < start ? offset : Math.max(offset, end) + grown;
        highlights = highlights.stream()
                .map(old -> old.span().end() < start
                        ? old
                        : new Highlight(
                                new Span(
                                        move.applyAsInt(old.span().start()),
                                        move.applyAsInt(old.span().end())),
                                old.style()))
                .toList();
    }

    private void find(IDocument document) {
        long asked = version;
        finder.compute(() -> Highlight.in(document.get()), found -> {
            if (asked == version) {
                replace(found, document.getLength());
            }
        });
    }

    private void replace(List<Highlight> found, int length) {
        List<Highlight> old = highlights;
        highlights = found;
        int shared = Math.min(old.size(), found.size());
        int head = 0;
        while (head < shared && old.get(head).equals(found.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shared - head && old.get(old.size() - 1 - tail).equals(found.get(found.size() - 1 - tail))) {
            tail++;
        }
        int from = head == 0 ? 0 : found.get(head - 1).span().end();
        int to = tail == 0 ? length : found.get(found.size() - tail).span().start();
        if (!old.equals(found) && from < to) {
            ((ITextViewerExtension2) viewer).invalidateTextPresentation(from, to - from);
        }
    }

    private static int inserted(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }
}
