package org.flowshop.dsl.scoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.ModelPackage;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.text.Span;

/**
 * Cuts up the rows of times that the lexer hands to the parser as one token each. Nodes for every time and comma would
 * be most of a large shop's memory, and the collector would stop the editor while it copied them.
 */
public final class TimeRows {
    private TimeRows() {}

    /** Gives each job of a freshly parsed model an entry per time. Equal times share their text. */
    public static void split(Model model) {
        Map<String, String> shared = new HashMap<>();
        for (Job job : Declarations.only(Job.class, model.getStatements())) {
            List<String> times = job.getTimes().stream()
                    .flatMap(row -> times(row).stream())
                    .map(time -> shared.computeIfAbsent(time.text(), text -> text))
                    .toList();
            job.getTimes().clear();
            job.getTimes().addAll(times);
        }
    }

    /** Where each of a job's listed times stands. */
    public static List<Span> places(Job job) {
        return NodeModelUtils.findNodesForFeature(job, ModelPackage.Literals.JOB__TIMES).stream()
                .flatMap(row -> times(row.getText()).stream()
                        .map(time -> new Span(row.getTotalOffset() + time.start(), row.getTotalOffset() + time.end())))
                .toList();
    }

    private static List<Token> times(String row) {
        List<Token> times = new ArrayList<>();
        Scanner scanner = new Scanner(row);
        for (Token token = scanner.next(); token.kind() != TokenKind.END; token = scanner.next()) {
            if (!token.is(",")) {
                times.add(token);
            }
        }
        return times;
    }
}
