package org.flowshop.dsl.scoping;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Named;

/**
 * Sets every cross-reference at once, from a hash table. Xtext's lazy linker would keep a proxy and a URI for each of
 * up to 500,000 references. An unknown name is left unset, for validation to report with the nearest known one.
 */
public final class NameLinker implements ILinker {
    @Override
    public void linkModel(EObject root, IDiagnosticConsumer diagnostics) {
        Map<EClass, Map<String, Named>> scopes = new HashMap<>();
        for (Named named : Declarations.in((Model) root)) {
            scopes.computeIfAbsent(named.eClass(), type -> new HashMap<>()).putIfAbsent(named.getName(), named);
        }
        root.eAllContents().forEachRemaining(object -> Reference.from(object).ifPresent(reference -> {
            Map<String, Named> scope = scopes.getOrDefault(reference.feature().getEReferenceType(), Map.of());
            object.eSet(reference.feature(), scope.get(reference.name()));
        }));
    }
}
