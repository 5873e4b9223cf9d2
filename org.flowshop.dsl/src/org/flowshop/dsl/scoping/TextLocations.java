package org.flowshop.dsl.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.text.Span;

/** Where the parts of a model stand in its text, without the spaces and comments around them. */
public final class TextLocations {
    private TextLocations() {}

    public static Span of(EObject object) {
        return of(NodeModelUtils.getNode(object));
    }

    /** The first value of a feature, or the whole object where it has none. */
    public static Span of(EObject object, String feature) {
        List<Span> all = all(object, feature);
        return all.isEmpty() ? of(object) : all.get(0);
    }

    public static List<Span> all(EObject object, String feature) {
        return NodeModelUtils.findNodesForFeature(object, object.eClass().getEStructuralFeature(feature)).stream()
                .map(TextLocations::of)
                .toList();
    }

    public static Span name(Named named) {
        return of(named, "name");
    }

    /** The first keyword, or the first token. */
    public static Span head(EObject object) {
        for (ILeafNode leaf : NodeModelUtils.getNode(object).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return of(leaf);
            }
        }
        return of(object);
    }

    /** A bracket or keyword that stands directly in the object's rule. */
    public static Span keyword(EObject object, String keyword) {
        for (INode child : NodeModelUtils.getNode(object).getChildren()) {
            if (child.getGrammarElement() instanceof Keyword found
                    && found.getValue().equals(keyword)) {
                return of(child);
            }
        }
        return of(object);
    }

    static Span of(INode node) {
        return new Span(node.getOffset(), node.getEndOffset());
    }
}
