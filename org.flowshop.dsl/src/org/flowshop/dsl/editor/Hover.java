package org.flowshop.dsl.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.model.Algorithm;
import org.flowshop.dsl.model.Change;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.model.Operation;
import org.flowshop.dsl.model.Setting;
import org.flowshop.dsl.model.Sweep;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.scoping.TimeRows;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Solver;

/** What there is to say about the token under the pointer, as plain text whose first line is a title. */
public record Hover(Span span, String text) {
    public static Optional<Hover> at(Analysis analysis, int offset, Solver solver) {
        INode root = NodeModelUtils.getNode(analysis.model());
        ILeafNode leaf = root == null ? null : NodeModelUtils.findLeafNodeAtOffset(root, offset);
        if (leaf == null || leaf.isHidden()) {
            return Optional.empty();
        }
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
        Span span = (owner instanceof Job job ? TimeRows.places(job) : List.<Span>of())
                .stream()
                        .filter(time -> time.start() <= offset && offset < time.end())
                        .findFirst()
                        .orElse(new Span(leaf.getOffset(), leaf.getEndOffset()));
        HoverTexts totals = new HoverTexts(analysis);
        return Occurrences.at(analysis, span.start())
                .filter(found -> found.here().equals(span))
                .flatMap(Occurrences::declared)
                .flatMap(named -> about(named, totals))
                .or(() -> time(owner, span, totals, analysis.model()))
                .or(() -> term(owner, span, Names.read(leaf.getText()), solver))
                .or(() -> keyword(leaf))
                .map(text -> new Hover(span, text));
    }

    private static Optional<String> about(Named named, HoverTexts totals) {
        if (named instanceof Job) {
            return totals.job(named.getName());
        }
        return named instanceof Machine ? totals.machine(named.getName()) : Optional.empty();
    }

    private static Optional<String> time(EObject owner, Span span, HoverTexts totals, Model model) {
        if (owner instanceof Job job) {
            int index = TimeRows.places(job).indexOf(span);
            List<Machine> machines = Declarations.in(model, Machine.class);
            if (index >= 0 && index < machines.size()) {
                return totals.time(
                        job.getName() + " on " + machines.get(index).getName(),
                        job.getTimes().get(index));
            }
        }
        if (owner instanceof Operation operation && operation.getMachine() != null && is(owner, "time", span)) {
            String job = ((Job) owner.eContainer()).getName();
            return totals.time(job + " on " + operation.getMachine().getName(), operation.getTime());
        }
        if (owner instanceof Change change && is(owner, "time", span)) {
            String from = change.isFromAny() ? "any family" : change.getFrom();
            String to = change.isToAny() ? "any family" : change.getTo();
            return totals.time("Setup from " + from + " to " + to, change.getTime());
        }
        return Optional.empty();
    }

    private static Optional<String> term(EObject owner, Span span, String word, Solver solver) {
        for (EAttribute attribute : owner.eClass().getEAllAttributes()) {
            String feature = owner.eClass().getName() + "." + attribute.getName();
            String help = Help.words(feature, solver).get(word);
            if (help != null && is(owner, attribute.getName(), span)) {
                return Optional.of(word + "\n" + help);
            }
        }
        for (EObject part = owner; part.eContainer() != null; part = part.eContainer()) {
            if (part instanceof Setting setting) {
                return parameter(((Algorithm) setting.eContainer()).getId(), setting.getParameter(), solver);
            }
        }
        if (owner instanceof Sweep sweep && sweep.getRun() != null && is(owner, "parameter", span)) {
            return Declarations.only(Algorithm.class, sweep.getRun().getClauses()).stream()
                    .findFirst()
                    .flatMap(algorithm -> parameter(algorithm.getId(), word, solver));
        }
        return Optional.empty();
    }

    private static Optional<String> parameter(String algorithm, String name, Solver solver) {
        return solver.algorithm(algorithm)
                .flatMap(info -> info.parameter(name))
                .map(parameter -> name + "\n" + Help.of(parameter));
    }

    private static Optional<String> keyword(ILeafNode leaf) {
        EObject element = leaf.getGrammarElement();
        if (!(element instanceof Keyword keyword)
                || GrammarUtil.containingRule(element).getName().equals("Word")) {
            return Optional.empty();
        }
        String help = Help.keyword(keyword.getValue());
        return help.isEmpty() ? Optional.empty() : Optional.of(keyword.getValue() + "\n" + help);
    }

    private static boolean is(EObject owner, String feature, Span span) {
        return TextLocations.all(owner, feature).contains(span);
    }
}
