package org.flowshop.dsl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Statement;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Span;

/** The stretches that an editor can fold away. */
public final class Folding {
    private Folding() {}

    /** Statements and block comments of several lines, and each series of jobs. */
    public static List<Span> in(Analysis analysis) {
        List<Span> spans = new ArrayList<>();
        boolean amongJobs = false;
        for (Statement statement : analysis.model().getStatements()) {
            Span span = TextLocations.of(statement);
            boolean joins = amongJobs && statement instanceof Job;
            spans.add(joins ? new Span(spans.remove(spans.size() - 1).start(), span.end()) : span);
            amongJobs = statement instanceof Job;
        }
        Scanner scanner = new Scanner(analysis.text());
        for (Token token = scanner.next(); token.kind() != TokenKind.END; token = scanner.next()) {
            if (token.kind() == TokenKind.COMMENT) {
                spans.add(token.span());
            }
        }
        Lines lines = analysis.lines();
        return spans.stream()
                .filter(span -> lines.lineOf(span.start()) < lines.lineOf(span.end()))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }
}
