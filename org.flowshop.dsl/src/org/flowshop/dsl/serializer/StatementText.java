package org.flowshop.dsl.serializer;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.CHANGEOVER__TIME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.CLOSURE__FROM;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.INITIAL_STATE__READY;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__DUE;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__FAMILY;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__QUANTITY;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__RELEASE;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__VOLUME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__VOLUMES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__WEIGHT;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.LAG__TIME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.MACHINE_TIME__TIME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.MACHINE__FACTOR;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.NAMED__NAME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.NOTE__COLUMN;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.NOTE__TEXT;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.OPENING_HOURS__HOURS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.OPERATION__TIME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__FLOW;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__MACHINES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__NAME;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__START;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.SHOP_MODEL__UNIT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowshop.dsl.model.Closure;
import org.flowshop.dsl.model.Experiment;
import org.flowshop.dsl.model.InitialState;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Lag;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.Named;
import org.flowshop.dsl.model.OpeningHours;
import org.flowshop.dsl.model.Operation;
import org.flowshop.dsl.model.Run;
import org.flowshop.dsl.model.Schedule;
import org.flowshop.dsl.model.SetupTable;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.model.Stage;
import org.flowshop.dsl.model.UnbrokenWork;
import org.flowshop.dsl.model.value.Time;
import org.flowshop.dsl.parser.TextLocations;
import org.flowshop.dsl.scoping.Families;
import org.flowshop.dsl.scoping.Route;
import org.flowshop.dsl.text.Names;
import org.jspecify.annotations.Nullable;

/** Spells single statements. An element that came from text keeps the order of its clauses, and its block's form. */
final class StatementText {
    /** The statements that set a feature of the model itself. */
    static final List<EStructuralFeature> HEADERS =
            List.of(SHOP_MODEL__NAME, SHOP_MODEL__UNIT, SHOP_MODEL__FLOW, SHOP_MODEL__START, SHOP_MODEL__MACHINES);

    /** Where a long list of names is broken. */
    private static final int LINE = 100;

    private final ShopModel model;
    private final Route route;

    StatementText(ShopModel model) {
        this.model = model;
        this.route = new Route(model);
    }

    String header(EStructuralFeature feature) {
        if (feature == SHOP_MODEL__NAME) {
            return "shop " + Names.quoted(model.getName());
        }
        if (feature == SHOP_MODEL__MACHINES) {
            model.getMachines()
                    .forEach(step -> require(step.getFactor() == null, "only a machine of a stage has a factor"));
            return "machines " + wrapped(model.getMachines().stream().map(StatementText::name));
        }
        return feature.getName() + " "
                + (feature == SHOP_MODEL__UNIT ? Names.write(model.getUnit()) : model.eGet(feature));
    }

    String of(EObject statement) {
        if (statement instanceof Job job) {
            return job(job);
        }
        if (statement instanceof Run run) {
            return RunText.of(run);
        }
        if (statement instanceof Experiment experiment) {
            return RunText.of(experiment);
        }
        if (statement instanceof Schedule schedule) {
            require(
                    schedule.getOrder().isEmpty() || schedule.getQueues().isEmpty(),
                    "a schedule has one order or queues, not both");
            return "schedule " + name(schedule) + " "
                    + (schedule.getQueues().isEmpty()
                            ? order(schedule.getOrder())
                            : Clauses.block(
                                    schedule,
                                    schedule.getQueues(),
                                    queue -> name(queue.getMachine()) + ": " + order(queue.getJobs())));
        }
        return aboutMachine(statement);
    }

    private static String aboutMachine(EObject statement) {
        if (statement instanceof Stage stage) {
            return stage(stage);
        }
        if (statement instanceof SetupTable table) {
            return "setup " + name(table.getMachine()) + " "
                    + Clauses.block(
                            table,
                            table.getChangeovers(),
                            each -> Families.write(each.getFrom()) + " -> " + Families.write(each.getTo()) + ": "
                                    + value(each, CHANGEOVER__TIME));
        }
        if (statement instanceof InitialState state) {
            return "ready " + name(state.getMachine()) + " " + value(state, INITIAL_STATE__READY)
                    + (state.getFamily() == null ? "" : " family " + Names.write(state.getFamily()));
        }
        if (statement instanceof Lag lag) {
            return "lag " + name(lag.getStep()) + " " + value(lag, LAG__TIME);
        }
        if (statement instanceof OpeningHours hours) {
            return "hours " + owner(hours.getMachine()) + Names.quoted(value(hours, OPENING_HOURS__HOURS));
        }
        if (statement instanceof Closure closure) {
            return "closed " + owner(closure.getMachine()) + value(closure, CLOSURE__FROM)
                    + (closure.getTo() == null ? "" : " to " + closure.getTo());
        }
        return "unbroken " + name(((UnbrokenWork) statement).getMachine());
    }

    private static String stage(Stage stage) {
        List<Machine> machines = stage.getMachines();
        String head = "stage " + name(stage.getStep()) + " ";
        boolean mayBeCount =
                !machines.isEmpty() && (!TextLocations.isText(stage) || TextLocations.isCounted(machines.get(0)));
        if (mayBeCount
                && machines.stream().allMatch(machine -> machine.getFactor() == null)
                && machines.stream()
                        .map(Machine::getName)
                        .toList()
                        .equals(Route.numbered(stage.getStep().getName(), machines.size()))) {
            return head + machines.size();
        }
        return head + "{ "
                + wrapped(machines.stream()
                        .map(machine -> name(machine)
                                + (machine.getFactor() == null ? "" : " factor " + value(machine, MACHINE__FACTOR))))
                + " }";
    }

    private String job(Job job) {
        Clauses details = new Clauses(job);
        details.add(JOB__VOLUME, "volume");
        details.add(
                JOB__VOLUMES, () -> "volume " + list(job.getVolumes().stream().map(BigDecimal::toPlainString)));
        Stream.of(JOB__RELEASE, JOB__DUE, JOB__WEIGHT, JOB__QUANTITY)
                .forEach(feature -> details.add(feature, feature.getName()));
        details.add(JOB__FAMILY, () -> "family " + Names.write(job.getFamily()));
        details.addEach(
                job.getNotes(),
                note -> "note " + Names.write(value(note, NOTE__COLUMN)) + " " + Names.quoted(value(note, NOTE__TEXT)));
        return "job " + name(job) + " " + list(entries(job).stream()) + details.inLine();
    }

    private List<String> entries(Job job) {
        List<Operation> operations = job.getOperations();
        boolean isFullRow =
                operations.size() == route.steps().size() && operations.stream().allMatch(TextLocations::isInRow);
        if (job.getTimes().isEmpty() && !isFullRow) {
            return operations.stream()
                    .map(operation -> name(operation.getStep()) + ": " + times(operation))
                    .toList();
        }
        List<String> row =
                new ArrayList<>(job.getTimes().stream().map(Time::toString).toList());
        for (Operation operation : operations.stream()
                .sorted(Comparator.comparingInt(each -> route.position(each.getStep())))
                .toList()) {
            require(
                    route.isStep(operation.getStep()),
                    "an operation of job " + job.getName() + " is at no step of the route");
            row.add(Math.min(row.size(), route.position(operation.getStep())), times(operation));
        }
        return row;
    }

    private static String times(Operation operation) {
        if (operation.getMachineTimes().isEmpty()) {
            return value(operation, OPERATION__TIME);
        }
        require(operation.getTime() == null, "an operation has a time or machine times, not both");
        return operation.getMachineTimes().stream()
                .map(entry -> name(entry.getMachine()) + ": " + value(entry, MACHINE_TIME__TIME))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String owner(@Nullable Machine machine) {
        return machine == null ? "" : name(machine) + " ";
    }

    static String name(@Nullable Named named) {
        if (named == null) {
            throw new IllegalArgumentException("a reference is missing");
        }
        return Names.write(value(named, NAMED__NAME));
    }

    /** A required attribute as XMI writes it, which for all but names is how the language does. */
    static String value(EObject element, EAttribute feature) {
        Object value = element.eGet(feature);
        require(value != null, "a value for '" + feature.getName() + "' is missing");
        return EcoreUtil.convertToString(feature.getEAttributeType(), value);
    }

    static String order(List<Job> jobs) {
        return "[" + wrapped(jobs.stream().map(StatementText::name)) + "]";
    }

    static String list(Stream<String> entries) {
        return entries.collect(Collectors.joining(", ", "[", "]"));
    }

    static String wrapped(Stream<String> entries) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String entry : entries.toList()) {
            if (!text.isEmpty()) {
                boolean full = text.length() - lineStart + entry.length() > LINE;
                text.append(full ? ",\n" : ", ");
                lineStart = full ? text.length() : lineStart;
            }
            text.append(entry);
        }
        return text.toString();
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
