package org.flowshop.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.flowshop.dsl.editor.Proposal;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Span;
import org.flowshop.dsl.ui.base.DocumentEdits;
import org.flowshop.dsl.ui.base.Icon;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.io.PlainText;
import org.jspecify.annotations.Nullable;

/** A completion in Eclipse's list. In a template, Tab moves from field to field. */
record EclipseProposal(Proposal proposal, ITextViewer viewer)
        implements ICompletionProposal, ICompletionProposalExtension2 {
    @Override
    public void apply(IDocument document) {
        apply(viewer, '\0', SWT.NONE, proposal.edit().span().end());
    }

    @Override
    public void apply(ITextViewer target, char trigger, int stateMask, int caret) {
        int start = start();
        IDocument document = target.getDocument();
        DocumentEdits.apply(
                document,
                List.of(new Edit(new Span(start, caret), proposal.edit().text())));
        if (proposal.fields().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span field : proposal.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(document, start + field.start(), field.length(), field.start()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI fields = new LinkedModeUI(model, target);
            fields.setExitPosition(target, start + proposal.edit().text().length(), 0, Integer.MAX_VALUE);
            fields.enter();
        } catch (BadLocationException outdated) {
            Services.log("Cannot mark the fields of a template", outdated);
        }
    }

    @Override
    public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
        try {
            String typed = document.get(start(), caret - start()).replaceFirst("^\"", "");
            return proposal.label().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException movedAway) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        int end = proposal.edit().text().length();
        Span selected = proposal.fields().stream().findFirst().orElse(new Span(end, end));
        return new Point(start() + selected.start(), selected.length());
    }

    @Override
    public String getDisplayString() {
        return PlainText.of(proposal.label());
    }

    @Override
    public String getAdditionalProposalInfo() {
        return getDisplayString() + "\n" + proposal.help();
    }

    @Override
    public Image getImage() {
        return switch (proposal.sort()) {
            case NAME -> Icon.JOB.image();
            case TERM -> Icon.TERM.image();
            case TEMPLATE -> Icon.TEMPLATE.image();
            case KEYWORD -> Icon.SHOP.image();
        };
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer target, boolean smartToggle) {
        // Nothing is previewed.
    }

    @Override
    public void unselected(ITextViewer target) {
        // Nothing is previewed.
    }

    private int start() {
        return proposal.edit().span().start();
    }
}
