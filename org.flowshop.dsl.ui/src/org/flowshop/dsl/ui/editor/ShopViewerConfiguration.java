package org.flowshop.dsl.ui.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.flowshop.dsl.editor.Occurrences;
import org.flowshop.dsl.text.Span;
import org.jspecify.annotations.Nullable;

/** Gives the editor's viewer its colours, completion, hovers, quick fixes and links. */
final class ShopViewerConfiguration extends TextSourceViewerConfiguration {
    private final Supplier<Optional<EditorSnapshot>> current;

    ShopViewerConfiguration(Supplier<Optional<EditorSnapshot>> current) {
        super(EditorsUI.getPreferenceStore());
        this.current = current;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return Colouring.of(viewer);
    }

    /** Without this, the spelling checker would mark every name. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.setContentAssistProcessor(new Completions(), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(Hovers::control);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixes(current));
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovers(current);
    }

    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return Hovers::control;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector names = (target, region, several) -> current.get()
                .flatMap(reading -> Occurrences.at(reading.analysis(), region.getOffset()))
                .map(found -> new IHyperlink[] {new Link(target, found)})
                .orElse(null);
        return new IHyperlinkDetector[] {names};
    }

    private record Link(ITextViewer viewer, Occurrences name) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.here().start(), name.here().length());
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            Span span = name.definition();
            ((ITextViewerExtension5) viewer).exposeModelRange(new Region(span.start(), span.length()));
            viewer.setSelectedRange(span.start(), span.length());
            viewer.revealRange(span.start(), span.length());
        }
    }
}
