package org.flowshop.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Order;
import org.flowshop.dsl.model.Place;
import org.flowshop.dsl.model.Queue;
import org.flowshop.dsl.model.Schedule;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Flow;

/** Checks and maps the orders that a file gives. */
final class ScheduleReader {
    private static final int MOST_NAMED = 5;

    private final Checks checks;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<Job, Set<Machine>> named = new HashMap<>();
    private final Flow flow;

    ScheduleReader(Checks checks, Model model, Flow flow) {
        this.checks = checks;
        this.jobs = Declarations.in(model, Job.class);
        this.machines = Declarations.in(model, Machine.class);
        this.flow = flow;
        for (int j = 0; j < jobs.size(); j++) {
            positions.putIfAbsent(jobs.get(j).getName(), j);
        }
    }

    Optional<org.flowshop.solver.Schedule> read(Schedule schedule) {
        int errors = checks.findings().errors();
        List<List<Integer>> orders = schedule.getOrder() == null
                ? queues(schedule)
                : List.of(complete(schedule.getOrder(), TextLocations.name(schedule), job -> true));
        return errors < checks.findings().errors() || orders.isEmpty()
                ? Optional.empty()
                : Optional.of(new org.flowshop.solver.Schedule(orders));
    }

    boolean hasJobs() {
        return !jobs.isEmpty();
    }

    /** The jobs' positions in the file, for an order that may leave jobs out. */
    List<Integer> partial(Order order) {
        Set<Integer> listed = new LinkedHashSet<>();
        Span before = TextLocations.head(order);
        for (Place place : order.getPlaces()) {
            Span span = TextLocations.of(place);
            if (place.getJob() == null) {
                checks.unknown(place, positions.keySet());
            } else if (!listed.add(positions.getOrDefault(place.getJob().getName(), 0))) {
                checks.error(
                        span,
                        "job " + DiagnosticCollector.quote(place.getJob().getName())
                                + " is in this order twice; list it once",
                        Fix.remove("Remove this one", new Span(before.end(), span.end())));
            }
            before = span;
        }
        return List.copyOf(listed);
    }

    private List<List<Integer>> queues(Schedule schedule) {
        if (flow != Flow.PASSING && checks.isWhole()) {
            checks.error(
                    TextLocations.name(schedule),
                    "an order per machine needs 'flow passing'; add that, or give one order in [ ]");
        }
        List<Queue> known = new ArrayList<>();
        for (Queue queue : schedule.getQueues()) {
            if (queue.getMachine() == null) {
                checks.unknown(queue, machines.stream().map(Machine::getName).toList());
            } else {
                known.add(queue);
            }
        }
        Map<Machine, Queue> queues = new HashMap<>();
        checks.once(
                        known,
                        queue -> "the order on "
                                + DiagnosticCollector.quote(queue.getMachine().getName()))
                .forEach(queue -> queues.put(queue.getMachine(), queue));
        List<List<Integer>> orders = new ArrayList<>();
        for (Machine machine : machines) {
            int k = orders.size();
            Queue queue = queues.get(machine);
            if (queue != null) {
                orders.add(complete(queue.getOrder(), TextLocations.head(queue), job -> visits(job, k)));
            } else if (jobs.stream().noneMatch(job -> visits(job, k))) {
                orders.add(List.of());
            } else {
                if (checks.isWhole() && known.size() == schedule.getQueues().size()) {
                    String name = DiagnosticCollector.quote(machine.getName());
                    checks.error(TextLocations.name(schedule), "this schedule has no order for " + name + "; add one");
                }
                return List.of();
            }
        }
        return orders;
    }

    private List<Integer> complete(Order order, Span owner, Predicate<Job> needed) {
        List<Integer> listed = partial(order);
        if (listed.size() == positions.size() || checks.findings().isFull() || hasUnknown(order)) {
            return listed;
        }
        Set<Integer> present = Set.copyOf(listed);
        List<String> missing = positions.values().stream()
                .filter(j -> !present.contains(j) && needed.test(jobs.get(j)))
                .map(j -> jobs.get(j).getName())
                .toList();
        if (!missing.isEmpty()) {
            String named = missing.stream()
                    .limit(MOST_NAMED)
                    .map(DiagnosticCollector::quote)
                    .collect(Collectors.joining(", "));
            String more = missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
            String added = missing.stream()
                    .map(Names::write)
                    .collect(Collectors.joining(", ", order.getPlaces().isEmpty() ? "" : ", ", ""));
            checks.error(
                    owner,
                    "this order leaves out " + named + more + "; list every job once",
                    new Fix(
                            "Add the missing jobs",
                            Edit.insert(TextLocations.keyword(order, "]").start(), added)));
        }
        return listed;
    }

    /** An unknown name is most likely the missing job, misspelt. */
    private static boolean hasUnknown(Order order) {
        return order.getPlaces().stream().anyMatch(place -> place.getJob() == null);
    }

    private boolean visits(Job job, int machine) {
        if (job.getOperations().isEmpty()) {
            return machine < job.getTimes().size()
                    && !Literals.isSkip(job.getTimes().get(machine));
        }
        return named.computeIfAbsent(job, ScheduleReader::visited).contains(machines.get(machine));
    }

    private static Set<Machine> visited(Job job) {
        return job.getOperations().stream()
                .filter(operation -> !Literals.isSkip(operation.getTime()))
                .map(operation -> operation.getMachine())
                .collect(Collectors.toSet());
    }
}
