package org.flowshop.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.flowshop.dsl.model.Machines;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.model.Statement;

/** Finds the statements and names that a file declares, in its order. */
public final class Declarations {
    private Declarations() {}

    public static List<Named> in(Model model) {
        List<Named> all = new ArrayList<>();
        for (Statement statement : model.getStatements()) {
            if (statement instanceof Machines list) {
                all.addAll(list.getMachines());
            } else if (statement instanceof Named named) {
                all.add(named);
            }
        }
        return all;
    }

    public static <T extends Named> List<T> in(Model model, Class<T> type) {
        return only(type, in(model));
    }

    public static <T> List<T> only(Class<T> type, List<?> parts) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The word for a kind of declaration, such as "machine". */
    public static String noun(EClass type) {
        return type.getName().toLowerCase(Locale.ROOT);
    }
}
