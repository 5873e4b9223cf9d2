package org.flowshop.dsl.mapping;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__CLOSURES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__HOURS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__INITIAL_STATES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__LAGS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__SETUPS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__UNBROKEN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowshop.dsl.model.FlowShopFactory;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.model.Operation;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.model.Stage;
import org.flowshop.dsl.scoping.Route;
import org.flowshop.solver.Shop;
import org.jspecify.annotations.Nullable;

/** Carries the differences between a model's plant and another shop's into the model. */
final class PlantUpdate {
    private static final List<EReference> ABOUT_MACHINES = List.of(
            SHOP_MODEL__LAGS,
            SHOP_MODEL__HOURS,
            SHOP_MODEL__CLOSURES,
            SHOP_MODEL__UNBROKEN,
            SHOP_MODEL__SETUPS,
            SHOP_MODEL__INITIAL_STATES);

    private final ShopModel model;
    private final ShopModel wanted;

    PlantUpdate(ShopModel model, Shop changed) {
        this.model = model;
        this.wanted = ShopMapping.toModel(changed);
        if (!names(model.getMachines()).equals(names(wanted.getMachines()))
                || !names(model.getJobs()).equals(names(wanted.getJobs()))) {
            throw new IllegalArgumentException("the shop has other steps or jobs than this model");
        }
    }

    void apply() {
        Function<String, Machine> before = ModelValues.machinesByName(model);
        wanted.getStages()
                .forEach(stage -> updateStage(before.apply(stage.getStep().getName()), stage, before));
        Route route = new Route(model);
        Function<String, Machine> machines = ModelValues.machinesByName(model);
        if (route.flow() != new Route(wanted).flow()) {
            model.setFlow(new Route(wanted).flow());
        }
        // A step that has become a stage can no longer have a queue itself.
        model.getSchedules().stream()
                .flatMap(schedule -> schedule.getQueues().stream())
                .filter(queue -> route.single(queue.getMachine()).isEmpty())
                .forEach(queue ->
                        queue.setMachine(route.machinesOf(queue.getMachine()).get(0)));
        for (int j = 0; j < model.getJobs().size(); j++) {
            for (Operation given : wanted.getJobs().get(j).getOperations()) {
                model.getJobs().get(j).getOperations().stream()
                        .filter(own ->
                                own.getStep().getName().equals(given.getStep().getName()))
                        .forEach(own -> copy(given, own, machines));
            }
        }
        // One plant can be stated in several ways, so it is the plain forms that are compared.
        ShopModel plain = FlowShopFactory.eINSTANCE.createShopModel();
        StageMapping current = new StageMapping(model, route);
        new StageElements(plain).add(current.stages(), current.calendar());
        ABOUT_MACHINES.forEach(kind -> update(kind, plain, machines));
    }

    private void updateStage(Machine step, Stage given, Function<String, Machine> known) {
        Stage stage = model.getStages().stream()
                .filter(own -> own.getStep() == step)
                .findFirst()
                .orElseGet(() -> {
                    Stage added = FlowShopFactory.eINSTANCE.createStage();
                    added.setStep(step);
                    model.getStages().add(added);
                    return added;
                });
        Function<String, Machine> members =
                ModelValues.byName(stage.getMachines(), FlowShopFactory.eINSTANCE::createMachine);
        ECollections.setEList(
                stage.getMachines(),
                given.getMachines().stream()
                        .map(machine -> {
                            Machine own = members.apply(machine.getName());
                            copy(machine, own, known);
                            return own;
                        })
                        .toList());
    }

    private void update(EReference kind, ShopModel plain, Function<String, Machine> machines) {
        Map<Integer, List<EObject>> own = byStep(model, kind);
        Map<Integer, List<EObject>> were = byStep(plain, kind);
        Map<Integer, List<EObject>> given = byStep(wanted, kind);
        for (int step = -1; step < model.getMachines().size(); step++) {
            List<EObject> statements = given.getOrDefault(step, List.of());
            if (!content(statements).equals(content(were.getOrDefault(step, List.of())))) {
                replace(list(model, kind), own.getOrDefault(step, List.of()), statements, machines);
            }
        }
    }

    /** The old elements are used again as far as they go, so that they keep their places and comments. */
    private static void replace(
            List<EObject> holder, List<EObject> old, List<EObject> given, Function<String, Machine> machines) {
        for (int i = 0; i < given.size(); i++) {
            EObject own =
                    i < old.size() ? old.get(i) : EcoreUtil.create(given.get(i).eClass());
            copy(given.get(i), own, machines);
            if (i >= old.size()) {
                holder.add(own);
            }
        }
        holder.removeAll(old.subList(Math.min(given.size(), old.size()), old.size()));
    }

    private static void copy(EObject given, EObject own, Function<String, Machine> machines) {
        for (EStructuralFeature feature : given.eClass().getEAllStructuralFeatures()) {
            if (feature.isMany()) {
                replace(list(own, feature), List.copyOf(list(own, feature)), list(given, feature), machines);
            } else {
                own.eSet(
                        feature,
                        given.eGet(feature) instanceof Machine machine
                                ? machines.apply(machine.getName())
                                : given.eGet(feature));
            }
        }
    }

    /** The statements by the position of the step that they are about; -1 stands for the plant. */
    private static Map<Integer, List<EObject>> byStep(ShopModel of, EReference kind) {
        Route route = new Route(of);
        return list(of, kind).stream().collect(Collectors.groupingBy(statement -> statement.eCrossReferences().stream()
                .mapToInt(machine -> route.position((Machine) machine))
                .findFirst()
                .orElse(-1)));
    }

    /** A value that equals that of a like element in another model. */
    private static Object content(@Nullable Object value) {
        if (value instanceof Machine machine) {
            return machine.getName();
        }
        if (value instanceof EObject element) {
            return element.eClass().getEAllStructuralFeatures().stream()
                    .map(feature -> content(element.eGet(feature)))
                    .toList();
        }
        return value instanceof List<?> values
                ? values.stream().map(PlantUpdate::content).toList()
                : Optional.ofNullable(value);
    }

    @SuppressWarnings("unchecked")
    private static List<EObject> list(EObject owner, EStructuralFeature feature) {
        return (List<EObject>) owner.eGet(feature);
    }

    private static List<String> names(List<? extends Named> elements) {
        return elements.stream().map(Named::getName).toList();
    }
}
