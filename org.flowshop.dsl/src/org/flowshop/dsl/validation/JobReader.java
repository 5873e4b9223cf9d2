package org.flowshop.dsl.validation;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.flowshop.dsl.model.Family;
import org.flowshop.dsl.model.Figure;
import org.flowshop.dsl.model.Job;
import org.flowshop.dsl.model.Operation;
import org.flowshop.dsl.model.Volume;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.scoping.TimeRows;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.io.Figures;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;

/** Checks and maps the jobs of one shop. */
final class JobReader {
    private static final Pattern CLOCK = Pattern.compile("\\d+:\\d\\d");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d+,\\d+");

    private final Checks checks;
    private final List<String> machines;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Flow flow;

    JobReader(Checks checks, List<String> machines, Flow flow) {
        this.checks = checks;
        this.machines = machines;
        this.flow = flow;
        for (int k = 0; k < machines.size(); k++) {
            positions.putIfAbsent(machines.get(k), k);
        }
    }

    Optional<org.flowshop.solver.Job> read(Job job) {
        int errors = checks.findings().errors();
        List<Optional<Fuzzy>> times = job.getOperations().isEmpty() ? listed(job) : named(job);
        if (checks.isWhole()
                && errors == checks.findings().errors()
                && times.stream().allMatch(Optional::isEmpty)) {
            checks.error(TextLocations.name(job), title(job) + " skips every machine; give it a time, or remove it");
        }
        List<BigDecimal> volumes =
                checks.single(Volume.class, job.getDetails()).map(this::volumes).orElse(List.of(BigDecimal.ONE));
        Optional<String> family = checks.single(Family.class, job.getDetails()).map(Family::getFamily);
        Map<String, BigDecimal> figures = figures(job);
        if (checks.findings().errors() > 0) {
            return Optional.empty();
        }
        return checks.build(
                job,
                () -> new org.flowshop.solver.Job(
                        job.getName(),
                        times,
                        volumes,
                        figures.getOrDefault("release", BigDecimal.ZERO),
                        Optional.ofNullable(figures.get("due")),
                        figures.getOrDefault("weight", BigDecimal.ONE),
                        figures.getOrDefault("quantity", BigDecimal.ONE).longValue(),
                        family));
    }

    /** Reports a fuzzy time where the flow cannot have one. */
    Optional<Fuzzy> time(String token, Supplier<Span> place) {
        Optional<Fuzzy> time = checks.time(token, place);
        if (flow == Flow.NOWAIT
                && time.isPresent()
                && !time.get().isCrisp()
                && !checks.findings().isFull()) {
            checks.error(
                    place.get(),
                    "flow nowait cannot have fuzzy times: longer times can end sooner, so the result is no fuzzy"
                            + " number; use a crisp time or another flow",
                    Fix.replace(place.get(), time.get().expected().toPlainString()));
        }
        if (Literals.isSkip(token) && forbidsSkips() && !checks.findings().isFull()) {
            checks.error(place.get(), noSkips(), Fix.replace(place.get(), "0"));
        }
        return time;
    }

    private List<Optional<Fuzzy>> listed(Job job) {
        List<String> tokens = job.getTimes();
        List<Optional<Fuzzy>> times = new ArrayList<>(tokens.size());
        Supplier<List<Span>> places = Suppliers.memoize(() -> TimeRows.places(job));
        for (String token : tokens) {
            int index = times.size();
            times.add(time(token, () -> places.get().get(index)));
        }
        if (tokens.size() != machines.size() && !machines.isEmpty()) {
            wrongCount(job, title(job) + " has " + Figures.count(tokens.size(), "time"), places.get(), "0");
        }
        return times;
    }

    private List<Optional<Fuzzy>> named(Job job) {
        List<Optional<Fuzzy>> times = new ArrayList<>(Collections.nCopies(machines.size(), Optional.empty()));
        BitSet given = new BitSet();
        for (Operation operation : job.getOperations()) {
            Optional<Fuzzy> time = time(operation.getTime(), () -> TextLocations.of(operation, "time"));
            if (operation.getMachine() == null) {
                unknownMachine(operation);
                continue;
            }
            int k = positions.getOrDefault(operation.getMachine().getName(), 0);
            if (given.get(k)) {
                String message = title(job) + " already has a time on " + DiagnosticCollector.quote(machines.get(k));
                checks.error(TextLocations.of(operation, "machine"), message + "; a job visits each machine once");
            }
            given.set(k);
            times.set(k, time);
        }
        if (forbidsSkips() && job.getOperations().size() < machines.size()) {
            String left = machines.get(given.nextClearBit(0));
            Edit edit = Edit.insert(TextLocations.keyword(job, "]").start(), ", " + Names.write(left) + ": 0");
            String message = title(job) + " leaves out " + DiagnosticCollector.quote(left) + ", but " + noSkips();
            checks.error(TextLocations.name(job), message, new Fix("Add " + left + " with the time 0", edit));
        }
        return times;
    }

    /** The grammar reads 1:30 as the time 30 on a machine called 1. */
    private void unknownMachine(Operation operation) {
        Span span = TextLocations.of(operation);
        if (checks.isWhole() && CLOCK.matcher(span.of(checks.findings().text())).matches()) {
            checks.error(
                    span,
                    "this reads as a time on an unknown machine; write a duration as one number, such as 90 for 1:30");
        } else {
            checks.unknown(operation, machines);
        }
    }

    private List<BigDecimal> volumes(Volume volume) {
        if (volume.getAll() != null) {
            return checks.amount(volume, "all", "a volume").stream().toList();
        }
        Supplier<List<Span>> places = Suppliers.memoize(() -> TextLocations.all(volume, "each"));
        List<BigDecimal> volumes = new ArrayList<>();
        for (String token : volume.getEach()) {
            int index = volumes.size();
            Supplier<BigDecimal> reading =
                    () -> Literals.isSkip(token) ? BigDecimal.ZERO : Literals.amount(token, "a volume");
            volumes.add(checks.literal(reading, () -> places.get().get(index)).orElse(BigDecimal.ZERO));
        }
        if (volumes.size() != machines.size() && !machines.isEmpty()) {
            wrongCount(volume, "this list has " + Figures.count(volumes.size(), "volume"), places.get(), "1");
        }
        return volumes;
    }

    private Map<String, BigDecimal> figures(Job job) {
        Map<String, BigDecimal> figures = new HashMap<>();
        for (Figure figure : checks.once(Declarations.only(Figure.class, job.getDetails()), checks::keyword)) {
            String kind = figure.getKind();
            Optional<BigDecimal> value = kind.equals("quantity")
                    ? checks.whole(figure, "value", "a quantity", 1, Long.MAX_VALUE)
                            .map(BigDecimal::valueOf)
                    : checks.amount(figure, "value", "a " + kind + (kind.equals("weight") ? "" : " date"));
            value.ifPresent(found -> figures.put(kind, found));
        }
        return figures;
    }

    private void wrongCount(EObject owner, String has, List<Span> entries, String filler) {
        Span close = TextLocations.keyword(owner, "]");
        String message = has + ", but the shop has " + Figures.count(machines.size(), "machine") + "; ";
        int missing = machines.size() - entries.size();
        if (missing > 0) {
            String added = (", " + filler).repeat(missing).substring(entries.isEmpty() ? 2 : 0);
            String more = missing > 1 ? " and each machine after it" : "";
            checks.error(
                    new Span(TextLocations.keyword(owner, "[").start(), close.end()),
                    message + "add one for " + DiagnosticCollector.quote(machines.get(entries.size())) + more,
                    new Fix("Fill up with " + filler, Edit.insert(close.start(), added)));
            return;
        }
        int end = entries.get(entries.size() - 1).end();
        Span list = new Span(entries.get(0).start(), end);
        String typed = list.of(checks.findings().text());
        if (typed.contains(", ") && COMMA_IN_NUMBER.matcher(typed).results().count() == -missing) {
            checks.error(list, message + "write decimals with a point, as in 12.5, and thousands without a comma");
        } else {
            checks.error(
                    new Span(entries.get(machines.size()).start(), end),
                    message + "remove " + -missing + " (decimals take a point, as in 12.5)",
                    Fix.remove(
                            "Remove the last " + -missing,
                            new Span(entries.get(machines.size() - 1).end(), end)));
        }
    }

    private boolean forbidsSkips() {
        return flow == Flow.BLOCKING || flow == Flow.NOWAIT;
    }

    private String noSkips() {
        return "a job cannot skip a machine under flow " + flow.id() + ", where no job overtakes another;"
                + " give it the time 0 there";
    }

    private static String title(Job job) {
        return "job " + DiagnosticCollector.quote(job.getName());
    }
}
