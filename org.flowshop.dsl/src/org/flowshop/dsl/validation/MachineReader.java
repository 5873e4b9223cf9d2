package org.flowshop.dsl.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowshop.dsl.model.Change;
import org.flowshop.dsl.model.Family;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Ready;
import org.flowshop.dsl.model.Setup;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Fix;
import org.flowshop.dsl.text.Names;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Spelling;
import org.jspecify.annotations.Nullable;

/** Checks and maps the machines of one shop, with their setups and their state at the start. */
final class MachineReader {
    private final Checks checks;
    private final Model model;
    private final JobReader times;
    private final Set<String> families;
    private final Set<String> ofJobs;
    private final Set<String> doubted = new HashSet<>();

    MachineReader(Checks checks, Model model, JobReader times) {
        this.checks = checks;
        this.model = model;
        this.times = times;
        this.families = Families.in(model);
        this.ofJobs = Families.ofJobs(model);
    }

    List<Machine> read(List<String> names) {
        Map<String, List<Change>> changes = new HashMap<>();
        for (Setup setup : Declarations.only(Setup.class, model.getStatements())) {
            if (setup.getMachine() == null) {
                checks.unknown(setup, names);
            } else {
                changes.computeIfAbsent(setup.getMachine().getName(), name -> new ArrayList<>())
                        .addAll(setup.getChanges());
            }
        }
        Map<String, Ready> starts = starts(names);
        List<Machine> machines = new ArrayList<>();
        for (String name : names) {
            Machine machine = Machine.of(name).withSetups(setups(changes.getOrDefault(name, List.of())));
            Ready ready = starts.get(name);
            machines.add(ready == null ? machine : started(machine, ready));
        }
        return machines;
    }

    private Map<String, Ready> starts(List<String> names) {
        List<Ready> known = new ArrayList<>();
        for (Ready ready : Declarations.only(Ready.class, model.getStatements())) {
            if (ready.getMachine() == null) {
                checks.unknown(ready, names);
            } else {
                known.add(ready);
            }
        }
        return checks
                .once(
                        known,
                        ready -> "'ready' for "
                                + DiagnosticCollector.quote(ready.getMachine().getName()))
                .stream()
                .collect(Collectors.toMap(ready -> ready.getMachine().getName(), ready -> ready));
    }

    private Machine started(Machine machine, Ready ready) {
        Machine busy = machine.withReady(checks.amount(ready, "time", "a time").orElse(BigDecimal.ZERO));
        if (ready.getFamily() == null) {
            return busy;
        }
        doubt(ready.getFamily(), machine);
        return busy.withFamily(ready.getFamily().getFamily());
    }

    /** The job before may be of any family, but one that nothing else names and that is near a known one is a slip. */
    private void doubt(Family start, Machine machine) {
        Optional<String> name = Optional.of(start.getFamily());
        if (!checks.isWhole()
                || ofJobs.contains(name.get())
                || machine.setups().stream().anyMatch(setup -> setup.from().equals(name))) {
            return;
        }
        Spelling.nearest(name.get(), ofJobs).ifPresent(near -> {
            Span span = TextLocations.of(start, "family");
            String message = "no job or setup has the family " + DiagnosticCollector.quote(name.get())
                    + "; did you mean " + DiagnosticCollector.quote(near) + "?";
            checks.findings().warning(span, message, Fix.replace(span, Names.write(near)));
        });
    }

    private List<org.flowshop.solver.Setup> setups(List<Change> changes) {
        List<org.flowshop.solver.Setup> setups = new ArrayList<>();
        for (Change change : checks.once(changes, MachineReader::title)) {
            Optional<String> from = family(change, "from", change.getFrom());
            Optional<String> to = family(change, "to", change.getTo());
            Optional<Fuzzy> time = times.time(change.getTime(), () -> TextLocations.of(change, "time"));
            if (from.isPresent()
                    && from.equals(to)
                    && time.filter(t -> t.d().signum() > 0).isPresent()) {
                Span span = TextLocations.of(change);
                checks.findings()
                        .warning(span, "there is no setup within one family; remove this", Fix.remove("Remove", span));
            }
            time.ifPresent(value -> setups.add(new org.flowshop.solver.Setup(from, to, value)));
        }
        return setups;
    }

    /** A family that no job has is only a warning: a plant's table of setups outlives one day's jobs. */
    private Optional<String> family(Change change, String feature, @Nullable String name) {
        if (name != null
                && checks.isWhole()
                && !families.contains(name)
                && doubted.size() < DiagnosticCollector.MOST
                && doubted.add(name)) {
            Span span = TextLocations.of(change, feature);
            Optional<String> nearest = Spelling.nearest(name, families);
            String advice = nearest.map(near -> "; did you mean " + DiagnosticCollector.quote(near) + "?")
                    .orElse("");
            String message =
                    "no job is of the family " + DiagnosticCollector.quote(name) + ", so its setups never run" + advice;
            checks.findings().warning(span, message, Checks.replacing(span, nearest.map(Names::write)));
        }
        return Optional.ofNullable(name);
    }

    private static String title(Change change) {
        return "the setup " + (change.isFromAny() ? "*" : Names.write(change.getFrom())) + " -> "
                + (change.isToAny() ? "*" : Names.write(change.getTo()));
    }
}
