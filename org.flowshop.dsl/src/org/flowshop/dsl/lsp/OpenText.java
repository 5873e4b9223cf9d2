package org.flowshop.dsl.lsp;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Solver;

/** One version of an open file. It is analysed at most once, and only if something asks. */
final class OpenText {
    private final String text;
    private final Lines lines;
    private final Supplier<Analysis> analysis;

    OpenText(String text, Solver solver) {
        this.text = text;
        this.lines = new Lines(text);
        this.analysis = Suppliers.memoize(() -> Analysis.of(text, Path.of("shop.fshop"), solver));
    }

    String text() {
        return text;
    }

    Lines lines() {
        return lines;
    }

    Analysis analysis() {
        return analysis.get();
    }

    int offset(Position position) {
        int line = Math.max(0, Math.min(position.getLine(), lines.count()));
        return lines.start(line) + Math.max(0, Math.min(position.getCharacter(), lines.end(line) - lines.start(line)));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return new Span(start, Math.max(start, offset(range.getEnd())));
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span()), edit.text());
    }

    private Position position(int offset) {
        int line = lines.lineOf(offset);
        return new Position(line, offset - lines.start(line));
    }
}
