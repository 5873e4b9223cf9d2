package org.flowshop.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import org.flowshop.dsl.editor.Folding;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.text.Span;
import org.flowshop.dsl.ui.base.Services;

/** An analysis with what the editor shows of it, all worked out off the UI thread. */
record EditorSnapshot(Analysis analysis, long stamp, List<Symbol> outline, List<Symbol> startable, List<Span> folds) {
    static EditorSnapshot of(String text, long stamp, Path path) {
        Analysis analysis = Analysis.of(text, path, Services.solver());
        return new EditorSnapshot(
                analysis, stamp, Symbol.outline(analysis), Symbol.startable(text), Folding.in(analysis));
    }
}
