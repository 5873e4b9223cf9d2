package org.flowshop.dsl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.model.Change;
import org.flowshop.dsl.model.Family;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.Reference;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.dsl.validation.Families;

/**
 * Every place where the name at a caret stands.
 *
 * @param declared absent for a family, which is declared nowhere
 * @param all in the order of the text
 * @param taken the other names of the same kind
 */
public record Occurrences(String name, Span here, Optional<Named> declared, List<Span> all, Set<String> taken) {
    public static final String BROKEN = "Fix the syntax errors first, so that no use of the name is missed.";
    public static final String NO_NAME = "Put the caret on the name of a machine, job, family, run or schedule.";

    /** The name that someone means who typed it with or without quotes. */
    public static String typed(String input) {
        Token token = new Scanner(input).next();
        return token.kind() == TokenKind.STRING && token.is(input.strip()) ? Names.read(token.text()) : input.strip();
    }

    public static Optional<Occurrences> at(Analysis analysis, int caret) {
        return mention(analysis.model(), caret)
                .or(() -> mention(analysis.model(), caret - 1))
                .map(mention -> of(analysis.model(), mention));
    }

    /** Where the name is declared; for a family, where it first stands. */
    public Span definition() {
        return declared.map(TextLocations::name).orElse(all.get(0));
    }

    /** Why the name cannot become another, if it cannot. */
    public Optional<String> objection(String newName) {
        if (newName.isBlank()) {
            return Optional.of("A name cannot be empty.");
        }
        return taken.contains(newName) ? Optional.of("The name " + newName + " is already in use.") : Optional.empty();
    }

    public List<Edit> rename(String newName) {
        return all.stream().map(span -> new Edit(span, Names.write(newName))).toList();
    }

    private static Optional<Mention> mention(Model model, int offset) {
        INode root = NodeModelUtils.getNode(model);
        ILeafNode leaf = root == null || offset < 0 ? null : NodeModelUtils.findLeafNodeAtOffset(root, offset);
        if (leaf == null || leaf.isHidden()) {
            return Optional.empty();
        }
        return mentions(NodeModelUtils.findActualSemanticObjectFor(leaf), ownFamilies(model))
                .filter(mention -> mention.span.start() == leaf.getOffset())
                .findFirst();
    }

    private static Occurrences of(Model model, Mention chosen) {
        Map<String, Job> ownFamilies = ownFamilies(model);
        List<Span> all = new ArrayList<>();
        model.eAllContents().forEachRemaining(object -> mentions(object, ownFamilies)
                .filter(mention -> mention.name.equals(chosen.name) && mention.named.equals(chosen.named))
                .forEach(mention -> all.add(mention.span)));
        all.sort(Comparator.comparingInt(Span::start));
        Set<String> taken = new HashSet<>();
        chosen.named.ifPresent(named -> Declarations.in(model, named.getClass()).forEach(n -> taken.add(n.getName())));
        if (chosen.named.isEmpty() || chosen.named.get().equals(ownFamilies.get(chosen.name))) {
            taken.addAll(Families.in(model));
        }
        taken.remove(chosen.name);
        return new Occurrences(chosen.name, chosen.span, chosen.named, all, taken);
    }

    /** A job without a family is known to setups by its name, so those entries are occurrences of the job. */
    private static Map<String, Job> ownFamilies(Model model) {
        Map<String, Job> jobs = new HashMap<>();
        for (Job job : Declarations.in(model, Job.class)) {
            if (Declarations.only(Family.class, job.getDetails()).isEmpty()) {
                jobs.putIfAbsent(job.getName(), job);
            }
        }
        return jobs;
    }

    private static Stream<Mention> mentions(EObject object, Map<String, Job> ownFamilies) {
        if (object instanceof Named named) {
            return Stream.of(new Mention(named.getName(), TextLocations.name(named), Optional.of(named)));
        }
        if (object instanceof Family || object instanceof Change) {
            return (object instanceof Family ? Stream.of("family") : Stream.of("from", "to"))
                    .flatMap(feature -> TextLocations.all(object, feature).stream()
                            .map(span -> {
                                String name =
                                        (String) object.eGet(object.eClass().getEStructuralFeature(feature));
                                return new Mention(name, span, Optional.ofNullable(ownFamilies.get(name)));
                            }));
        }
        return Reference.from(object).stream()
                .filter(reference -> reference.target().isPresent())
                .map(reference -> new Mention(reference.name(), reference.span(), reference.target()));
    }

    private record Mention(String name, Span span, Optional<Named> named) {}
}
