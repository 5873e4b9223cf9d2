package org.flowshop.dsl.ui.base;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.flowshop.dsl.text.Edit;

/** Applies the language's edits to a document. */
public final class DocumentEdits {
    private DocumentEdits() {}

    /** Applies edits that are in the order of the text, as one step for Undo. */
    public static void apply(IDocument document, List<Edit> edits) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(history -> {
            history.commit();
            history.beginCompoundChange();
        });
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                Edit edit = edits.get(i);
                document.replace(edit.span().start(), edit.span().length(), edit.text());
            }
        } catch (BadLocationException outdated) {
            Services.log("An edit was made for another version of the text", outdated);
        } finally {
            undo.ifPresent(history -> history.endCompoundChange());
        }
    }
}
