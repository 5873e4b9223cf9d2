package org.flowshop.dsl.ui.editor;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Span;
import org.flowshop.dsl.ui.base.Icon;
import org.jspecify.annotations.Nullable;

/** Offers the fixes of the problems on the caret's line, those at the caret first. */
record QuickFixes(Supplier<Optional<EditorSnapshot>> current) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int caret = context.getOffset();
        return current.get().stream()
                .map(EditorSnapshot::analysis)
                .flatMap(analysis -> analysis.file().diagnostics().stream()
                        .filter(found -> found.span().touches(caret)
                                || found.line() == analysis.lines().lineOf(caret) + 1))
                .sorted(Comparator.comparing(found -> !found.span().touches(caret)))
                .flatMap(found -> found.fixes().stream())
                .map(QuickFixes::proposal)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return current.get().stream()
                .flatMap(reading -> reading.analysis().file().diagnostics().stream())
                .anyMatch(found -> found.message().equals(annotation.getText())
                        && !found.fixes().isEmpty());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private static ICompletionProposal proposal(Fix fix) {
        Span span = fix.edit().span();
        String text = fix.edit().text();
        return new CompletionProposal(
                text, span.start(), span.length(), text.length(), Icon.DONE.image(), fix.title(), null, null);
    }
}
