package org.flowshop.dsl.serializer;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__CLOSURES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__EXPERIMENTS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__FLOW;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__HOURS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__INITIAL_STATES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__JOBS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__LAGS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__MACHINES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__NAME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__RUNS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__SCHEDULES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__SETUPS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__STAGES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__START;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__UNBROKEN;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__UNIT;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowshop.dsl.format.Formatter;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.parser.TextLocations;
import org.flowshop.dsl.scoping.Declarations;

/** Writes models. Each method throws an {@link IllegalArgumentException} for a model that no text can stand for. */
public final class ModelText {
    /** The kinds of statement in the order of a new file. An empty line parts the groups. */
    private static final List<List<EStructuralFeature>> GROUPS = List.of(
            List.of(SHOP_MODEL__NAME, SHOP_MODEL__UNIT, SHOP_MODEL__FLOW, SHOP_MODEL__START),
            List.of(SHOP_MODEL__MACHINES, SHOP_MODEL__STAGES, SHOP_MODEL__LAGS),
            List.of(SHOP_MODEL__HOURS, SHOP_MODEL__CLOSURES, SHOP_MODEL__UNBROKEN),
            List.of(SHOP_MODEL__JOBS),
            List.of(SHOP_MODEL__SETUPS),
            List.of(SHOP_MODEL__INITIAL_STATES),
            List.of(SHOP_MODEL__RUNS),
            List.of(SHOP_MODEL__SCHEDULES),
            List.of(SHOP_MODEL__EXPERIMENTS));

    static final List<EStructuralFeature> KINDS =
            GROUPS.stream().flatMap(List::stream).toList();

    private ModelText() {}

    /** The whole model as formatted text, without comments. */
    public static String of(ShopModel model) {
        StatementText spelling = new StatementText(model);
        StringBuilder text = new StringBuilder();
        for (List<EStructuralFeature> group : GROUPS) {
            group.stream().flatMap(kind -> Statement.all(model, kind).stream()).forEach(statement -> {
                String line = statement.spell(spelling);
                text.append(line).append(line.endsWith("\n}") ? "\n\n" : "\n");
            });
            text.append('\n');
        }
        return layOut(text.toString());
    }

    /** The statement that an element is part of, formatted, with its line end. */
    public static String statement(EObject element) {
        EObject statement = TextLocations.statementOf(element);
        StatementText spelling = new StatementText(Declarations.modelOf(element));
        return layOut(statement instanceof Machine ? spelling.header(SHOP_MODEL__MACHINES) : spelling.of(statement));
    }

    /**
     * The text that a model was parsed from, with what has changed in the model since.
     *
     * @param baseline a second, untouched model of that text
     */
    public static String revised(ShopModel model, ShopModel baseline) {
        return new Revision(model, baseline).text();
    }

    static String layOut(String text) {
        return Formatter.layOut(text)
                .orElseThrow(() -> new IllegalArgumentException("a value is out of place or missing"));
    }
}
