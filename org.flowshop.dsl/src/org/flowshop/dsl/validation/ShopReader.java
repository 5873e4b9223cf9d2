package org.flowshop.dsl.validation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.flowshop.dsl.model.Experiment;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Machine;
import org.flowshop.dsl.model.Machines;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Statement;
import org.flowshop.dsl.model.Title;
import org.flowshop.dsl.model.Unit;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Shop;

/** Checks and maps a file's own shop. */
final class ShopReader {
    private static final String STARTER =
            "machines Cut, Weld, Paint\n\njob Frame [19, 46, 65]\njob Door  [44, 63, 12]\n";

    private final Checks checks;
    private final Model model;
    private final Flow flow;

    ShopReader(Checks checks, Model model) {
        this.checks = checks;
        this.model = model;
        this.flow = flow(checks, model.getStatements()).orElse(Flow.PERMUTATION);
    }

    static Optional<Flow> flow(Checks checks, List<? extends EObject> parts) {
        return checks.single(org.flowshop.dsl.model.Flow.class, parts)
                .flatMap(given -> checks.choice(given, "kind", "flow", List.of(Flow.values()), Flow::id));
    }

    Flow flow() {
        return flow;
    }

    /** The shop, if the file has one and no error was found up to here. */
    Optional<Shop> read(String defaultName) {
        List<Statement> statements = model.getStatements();
        String name = checks.single(Title.class, statements).map(Title::getText).orElse(defaultName);
        String unit = checks.single(Unit.class, statements).map(Unit::getText).orElse("");
        Optional<Machines> line = checks.single(Machines.class, statements);
        List<Machine> declared = Declarations.in(model, Machine.class);
        checks.distinct(declared);
        List<String> names = declared.stream().map(Machine::getName).toList();
        List<Job> given = Declarations.in(model, Job.class);
        checks.distinct(given);
        requireParts(line, given);
        if (isCount(names, given)) {
            Span span = TextLocations.name(declared.get(0));
            String listed = numbered(given.get(0));
            checks.error(
                    span,
                    "machines are named, not counted; list them, as in: machines Cut, Weld, Paint",
                    new Fix("Name them M1, M2, ...", new Edit(span, listed)));
            return Optional.empty();
        }

        JobReader reader = new JobReader(checks, names, flow);
        var jobs = given.stream()
                .takeWhile(job -> !checks.findings().isFull())
                .flatMap(job -> reader.read(job).stream())
                .toList();
        var machines = new MachineReader(checks, model, reader).read(names);
        if (checks.findings().errors() > 0 || jobs.isEmpty()) {
            return Optional.empty();
        }
        return line.flatMap(place -> checks.build(
                place, () -> Shop.of(name, machines, jobs).withUnit(unit).withFlow(flow)));
    }

    private void requireParts(Optional<Machines> line, List<Job> jobs) {
        if (!checks.isWhole()) {
            return;
        }
        if (line.isPresent() && jobs.isEmpty()) {
            int count = line.get().getMachines().size();
            String job = "job A [" + String.join(", ", Collections.nCopies(count, "1")) + "]";
            Edit edit = Edit.insert(TextLocations.of(line.get()).end(), "\n\n" + job);
            checks.error(
                    TextLocations.head(line.get()),
                    "the shop has no jobs; add one with a time per machine, as in: job Frame [19, 46, 65]",
                    new Fix("Add a job", edit));
        } else if (line.isEmpty() && !jobs.isEmpty()) {
            Span first = TextLocations.head(jobs.get(0));
            String names = numbered(jobs.get(0));
            checks.error(
                    first,
                    "the shop has no machines; list them in the order that jobs visit them, as in: machines Cut, Weld",
                    new Fix("Add machines", Edit.insert(first.start(), "machines " + names + "\n\n")));
        } else if (line.isEmpty() && Declarations.in(model, Experiment.class).isEmpty()) {
            checks.error(
                    new Span(0, 0),
                    "this file has no machines and no jobs; start with: machines Cut, Weld  job Frame [19, 46]",
                    new Fix("Start with a small shop", Edit.insert(0, STARTER)));
        }
    }

    /** As in {@code machines 3}, which declares one machine called 3. */
    private static boolean isCount(List<String> machines, List<Job> jobs) {
        int times = jobs.isEmpty() ? 0 : jobs.get(0).getTimes().size();
        return times > 1 && machines.equals(List.of(String.valueOf(times)));
    }

    private static String numbered(Job job) {
        return IntStream.rangeClosed(1, Math.max(1, job.getTimes().size()))
                .mapToObj(k -> "M" + k)
                .collect(Collectors.joining(", "));
    }
}
