package org.flowshop.dsl.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.flowshop.dsl.model.Experiment;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.model.Runs;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.io.InputFile;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Checks a whole model in one pass, and keeps what it maps to. */
public final class ModelReader {
    private final Checks checks;
    private final Model model;
    private final Solver solver;
    private final Optional<Shop> shop;
    private final Map<String, Run> runs = new LinkedHashMap<>();
    private final Map<String, Schedule> schedules = new LinkedHashMap<>();

    private final List<org.flowshop.experiment.Experiment> experiments = new ArrayList<>();

    /** Reads the model, and adds its problems to the findings. */
    public ModelReader(Model model, Path file, Solver solver, DiagnosticCollector findings) {
        this.checks = new Checks(findings);
        this.model = model;
        this.solver = solver;
        ShopReader shops = new ShopReader(checks, model);
        shop = shops.read(InputFile.stem(file.toString()));
        ScheduleReader orders = new ScheduleReader(checks, model, shops.flow());
        checks.distinct(Declarations.in(model, org.flowshop.dsl.model.Schedule.class))
                .forEach((name, given) -> orders.read(given).ifPresent(schedule -> schedules.put(name, schedule)));
        readRuns(orders);
        Path folder = Optional.ofNullable(file.getParent()).orElse(Path.of(""));
        checks.distinct(Declarations.in(model, Experiment.class)).values().stream()
                .takeWhile(given -> !findings.isFull())
                .forEach(
                        given -> experiments.add(new ExperimentReader(checks, given, runs, solver).read(folder, shop)));
    }

    public Optional<Shop> shop() {
        return shop;
    }

    public List<Run> runs() {
        return List.copyOf(runs.values());
    }

    public Map<String, Schedule> schedules() {
        return Collections.unmodifiableMap(schedules);
    }

    public List<org.flowshop.experiment.Experiment> experiments() {
        return List.copyOf(experiments);
    }

    private void readRuns(ScheduleReader orders) {
        Set<EObject> forOtherShops = forOtherShops();
        checks.distinct(Declarations.in(model, org.flowshop.dsl.model.Run.class))
                .forEach((name, given) -> {
                    boolean own = !forOtherShops.contains(given);
                    int errors = checks.findings().errors();
                    RunReader reader = new RunReader(checks, given);
                    Run run = reader.read(Optional.of(orders).filter(any -> own && orders.hasJobs()));
                    boolean sound = errors == checks.findings().errors();
                    List<Problem> problems =
                            own && shop.isPresent() ? solver.check(shop.get(), run) : solver.check(run);
                    problems.forEach(problem -> reader.place(problem, sound));
                    runs.put(name, run);
                });
    }

    /** The runs that an experiment takes to other shops or another flow; they need not suit the file's own shop. */
    private Set<EObject> forOtherShops() {
        Set<EObject> found = new HashSet<>();
        for (Experiment experiment : Declarations.in(model, Experiment.class)) {
            if (ExperimentReader.hasShops(experiment)
                    || experiment.getClauses().stream().anyMatch(org.flowshop.dsl.model.Flow.class::isInstance)) {
                List<Runs> lists = Declarations.only(Runs.class, experiment.getClauses());
                lists.forEach(list -> list.getEntrants().forEach(entrant -> found.add(entrant.getRun())));
                found.addAll(lists.isEmpty() ? Declarations.in(model, org.flowshop.dsl.model.Run.class) : List.of());
            }
        }
        return found;
    }
}
