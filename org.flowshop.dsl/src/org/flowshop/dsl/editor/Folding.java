package org.flowshop.dsl.editor;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__MACHINES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.TextLocations;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Span;

/** The stretches that an editor can fold away. */
public final class Folding {
    private Folding() {}

    /** Statements and block comments of several lines, and each series of jobs. */
    public static List<Span> in(Analysis analysis) {
        List<Span> spans = new ArrayList<>();
        boolean amongJobs = false;
        for (EObject statement : inTextOrder(analysis.model())) {
            Span span = TextLocations.of(statement);
            boolean joins = amongJobs && statement instanceof Job;
            spans.add(joins ? new Span(spans.remove(spans.size() - 1).start(), span.end()) : span);
            amongJobs = statement instanceof Job;
        }
        if (!analysis.model().getMachines().isEmpty()) {
            spans.add(TextLocations.clause(analysis.model(), SHOP_MODEL__MACHINES));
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

    private static List<EObject> inTextOrder(ShopModel model) {
        Map<Integer, EObject> byStart = new TreeMap<>();
        model.eContents().stream()
                .filter(each -> !(each instanceof Machine))
                .forEach(each -> byStart.put(TextLocations.of(each).start(), each));
        return List.copyOf(byStart.values());
    }
}
