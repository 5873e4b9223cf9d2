package org.flowshop.dsl.serializer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flowshop.dsl.model.Run;
import org.flowshop.dsl.parser.TextLocations;
import org.flowshop.dsl.text.Span;

/** The clauses of one statement: in the order that its text had them, and new ones last. */
final class Clauses {
    private record Clause(int offset, String text) {}

    private final EObject owner;
    private final List<Clause> clauses = new ArrayList<>();

    Clauses(EObject owner) {
        this.owner = owner;
    }

    /** Entries between braces. They keep their commas, where they had some. */
    static <T extends EObject> String block(EObject owner, List<T> entries, Function<T, String> spelling) {
        List<String> texts = new ArrayList<>();
        for (T entry : entries) {
            texts.add(spelling.apply(entry) + (precedesComma(entry) ? "," : ""));
        }
        return braces(texts, owner instanceof Run || isOneLine(owner));
    }

    /** Adds a keyword with the feature's value, if it has one. */
    void add(EAttribute feature, String keyword) {
        add(feature, () -> keyword + " " + StatementText.value(owner, feature));
    }

    void add(EStructuralFeature feature, Supplier<String> text) {
        if (owner.eIsSet(feature)) {
            add(TextLocations.all(owner, feature).stream().findFirst(), text.get());
        }
    }

    /** Adds a clause for each element. They fill the places that such clauses had, in the model's order. */
    <T extends EObject> void addEach(List<T> elements, Function<T, String> spelling) {
        Iterator<Span> places = elements.stream()
                .filter(TextLocations::isText)
                .map(TextLocations::of)
                .sorted(Comparator.comparingInt(Span::start))
                .iterator();
        elements.forEach(element ->
                add(places.hasNext() ? Optional.of(places.next()) : Optional.empty(), spelling.apply(element)));
    }

    String inLine() {
        return sorted().stream().map(text -> " " + text).collect(Collectors.joining());
    }

    String inBraces() {
        return braces(sorted(), isOneLine(owner));
    }

    private void add(Optional<Span> place, String text) {
        clauses.add(new Clause(place.map(Span::start).orElse(Integer.MAX_VALUE), text));
    }

    private List<String> sorted() {
        return clauses.stream()
                .sorted(Comparator.comparingInt(Clause::offset))
                .map(Clause::text)
                .toList();
    }

    private static String braces(List<String> entries, boolean oneLine) {
        String gap = oneLine ? " " : "\n";
        return "{" + gap + String.join(gap, entries) + gap + "}";
    }

    private static boolean isOneLine(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return node != null && node.getStartLine() == node.getEndLine();
    }

    private static boolean precedesComma(EObject entry) {
        INode node = NodeModelUtils.getNode(entry);
        return node != null && node.getRootNode().getText().startsWith(",", node.getEndOffset());
    }
}
