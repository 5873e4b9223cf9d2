package org.flowshop.dsl.scoping;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;

/** The use of a machine's, job's or run's name. No object of the model holds more than one. */
public record Reference(EObject owner, EReference feature, String name, Span span) {
    public static Optional<Reference> from(EObject owner) {
        for (EReference feature : owner.eClass().getEAllReferences()) {
            if (!feature.isContainment()) {
                for (INode child : NodeModelUtils.getNode(owner).getChildren()) {
                    if (child.getGrammarElement() instanceof CrossReference) {
                        Span span = TextLocations.of(child);
                        String token = span.of(child.getRootNode().getText());
                        return Optional.of(new Reference(owner, feature, Names.read(token), span));
                    }
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Named> target() {
        return Optional.ofNullable((Named) owner.eGet(feature));
    }
}
