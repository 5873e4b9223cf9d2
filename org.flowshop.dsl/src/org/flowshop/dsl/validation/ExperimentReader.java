package org.flowshop.dsl.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.flowshop.dsl.model.Best;
import org.flowshop.dsl.model.Entrant;
import org.flowshop.dsl.model.Experiment;
import org.flowshop.dsl.model.ExperimentClause;
import org.flowshop.dsl.model.RandomShops;
import org.flowshop.dsl.model.Range;
import org.flowshop.dsl.model.Runs;
import org.flowshop.dsl.model.Seeds;
import org.flowshop.dsl.model.ShopFiles;
import org.flowshop.dsl.model.Sweep;
import org.flowshop.dsl.model.TaillardShops;
import org.flowshop.dsl.model.Value;
import org.flowshop.dsl.model.VolumeByPosition;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Span;
import org.flowshop.experiment.Experiment.Place;
import org.flowshop.experiment.ShopSource;
import org.flowshop.io.Figures;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Run;
import org.flowshop.solver.Setting;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Checks and maps one experiment. Whether its files exist is found when it starts. */
final class ExperimentReader {
    private static final int MOST_SEEDS = 100_000;
    private static final int TAILLARD_SHOPS = 120;
    private static final int USUAL_LONGEST_TIME = 99;

    private final Checks checks;
    private final Experiment given;
    private final List<ExperimentClause> clauses;
    private final Map<String, Run> runs;
    private final Solver solver;

    /** Where the parts stand, for the errors that only show when the experiment starts. */
    private final Map<Object, Place> places = new HashMap<>();

    ExperimentReader(Checks checks, Experiment given, Map<String, Run> runs, Solver solver) {
        this.checks = checks;
        this.given = given;
        this.clauses = given.getClauses();
        this.runs = runs;
        this.solver = solver;
    }

    /** Whether an experiment names shops, and so does not use the file's own. */
    static boolean hasShops(Experiment experiment) {
        return experiment.getClauses().stream()
                .anyMatch(clause -> clause instanceof ShopFiles
                        || clause instanceof TaillardShops
                        || clause instanceof RandomShops);
    }

    org.flowshop.experiment.Experiment read(Path folder, Optional<Shop> own) {
        List<ShopSource> shops = new ArrayList<>();
        clauses.forEach(clause -> shops.addAll(sources(clause)));
        Optional<Flow> flow = ShopReader.flow(checks, clauses);
        if (!hasShops(given)) {
            own.map(ShopSource.Given::new).ifPresent(shops::add);
            if (own.isEmpty() && checks.findings().errors() == 0) {
                checks.error(
                        TextLocations.name(given),
                        "this experiment has no shops; add some, as in 'shops taillard 1 to 10', or give the file"
                                + " machines and jobs");
            }
        }
        List<Run> entrants = entrants();
        Optional<Best> best = checks.single(Best.class, clauses);
        best.ifPresent(clause -> placed(Optional.of(clause.getFile()), TextLocations.of(clause, "file")));
        return new org.flowshop.experiment.Experiment(
                placed(given.getName(), TextLocations.name(given)),
                folder,
                shops,
                flow,
                checks.single(VolumeByPosition.class, clauses).isPresent(),
                entrants,
                sweeps(entrants),
                checks.single(Seeds.class, clauses).map(this::seeds).orElse(List.of()),
                best.map(Best::getFile),
                places);
    }

    private <T> T placed(T part, Span span) {
        Lines lines = checks.findings().lines();
        places.putIfAbsent(part, new Place(lines.lineOf(span.start()) + 1, lines.columnOf(span.start()) + 1));
        return part;
    }

    private List<ShopSource> sources(ExperimentClause clause) {
        List<ShopSource> sources = new ArrayList<>();
        if (clause instanceof ShopFiles files) {
            List<Span> spans = TextLocations.all(files, "patterns");
            for (int i = 0; i < spans.size(); i++) {
                sources.add(placed(new ShopSource.Matching(files.getPatterns().get(i), files.getOnly()), spans.get(i)));
            }
        } else if (clause instanceof TaillardShops taillard) {
            for (Range range : taillard.getRanges()) {
                bounds(range, "the number of a Taillard shop", 1, TAILLARD_SHOPS)
                        .ifPresent(ends -> sources.add(placed(
                                new ShopSource.TaillardRange((int) ends[0], (int) ends[1]), TextLocations.of(range))));
            }
        } else if (clause instanceof RandomShops random) {
            int errors = checks.findings().errors();
            int count = size(random, "count", "the number of shops", 1);
            int jobs = size(random, "jobs", "the number of jobs", 1);
            int machines = size(random, "machines", "the number of machines", 1);
            int low = random.getLow() == null ? 1 : size(random, "low", "a time", 0);
            int high = random.getLow() == null ? USUAL_LONGEST_TIME : size(random, "high", "a time", 0);
            if (errors == checks.findings().errors()) {
                checks.build(random, () -> new ShopSource.Generated(count, jobs, machines, low, high))
                        .ifPresent(source -> sources.add(placed(source, TextLocations.of(random))));
            }
        }
        return sources;
    }

    private int size(RandomShops random, String feature, String what, int least) {
        return checks.whole(random, feature, what, least, Integer.MAX_VALUE)
                .orElse(1L)
                .intValue();
    }

    private Optional<long[]> bounds(Range range, String what, long least, long most) {
        return checks.whole(range, "first", what, least, most).flatMap(first -> {
            Optional<Long> last = range.getLast() == null
                    ? Optional.of(first)
                    : checks.whole(range, "last", "the end of this range", first, most);
            return last.map(end -> new long[] {first, end});
        });
    }

    private List<Long> seeds(Seeds clause) {
        Set<Long> seeds = new LinkedHashSet<>();
        for (Range range : clause.getRanges()) {
            bounds(range, "a seed", Long.MIN_VALUE, Long.MAX_VALUE).ifPresent(ends -> {
                if (Long.compareUnsigned(ends[1] - ends[0], MOST_SEEDS - seeds.size()) >= 0) {
                    String most = Figures.count(MOST_SEEDS, "seed");
                    checks.error(
                            TextLocations.of(range), "an experiment can have at most " + most + "; shorten this range");
                } else if (!LongStream.rangeClosed(ends[0], ends[1]).allMatch(seeds::add)) {
                    checks.error(TextLocations.of(range), "this repeats a seed; list each once");
                }
            });
        }
        return List.copyOf(seeds);
    }

    private List<Run> entrants() {
        Optional<Runs> listed = checks.single(Runs.class, clauses);
        if (listed.isEmpty()) {
            return runs.isEmpty() ? List.of(Run.DEFAULT) : List.copyOf(runs.values());
        }
        List<Entrant> known = new ArrayList<>();
        for (Entrant entrant : listed.get().getEntrants()) {
            if (entrant.getRun() == null) {
                checks.unknown(entrant, runs.keySet());
            } else {
                known.add(entrant);
            }
        }
        return checks
                .once(
                        known,
                        entrant -> "the run "
                                + DiagnosticCollector.quote(entrant.getRun().getName()))
                .stream()
                .map(entrant ->
                        placed(runs.getOrDefault(entrant.getRun().getName(), Run.DEFAULT), TextLocations.of(entrant)))
                .toList();
    }

    private List<org.flowshop.experiment.Sweep> sweeps(List<Run> entrants) {
        List<Sweep> known = new ArrayList<>();
        for (Sweep sweep : Declarations.only(Sweep.class, clauses)) {
            if (sweep.getRun() == null) {
                checks.unknown(sweep, runs.keySet());
            } else if (entrants.stream()
                    .noneMatch(run -> run.name().equals(sweep.getRun().getName()))) {
                checks.error(TextLocations.of(sweep, "run"), "this run is not in the experiment; add it to 'runs'");
            } else {
                known.add(sweep);
            }
        }
        return checks
                .once(known, sweep -> "a sweep of " + sweep.getRun().getName() + "." + sweep.getParameter())
                .stream()
                .map(sweep -> placed(sweep(sweep), TextLocations.of(sweep)))
                .toList();
    }

    private org.flowshop.experiment.Sweep sweep(Sweep sweep) {
        Run run = runs.getOrDefault(sweep.getRun().getName(), Run.DEFAULT);
        String parameter = sweep.getParameter();
        Set<Setting> values = new LinkedHashSet<>();
        for (Value value : sweep.getValues()) {
            Optional<Setting> setting = SettingReader.read(checks, value);
            if (setting.isPresent() && !values.add(setting.get())) {
                checks.error(TextLocations.of(value), "this value is in the sweep twice; list it once");
            }
            Optional<Problem> problem = setting.stream()
                    .flatMap(each -> solver.check(run.withSetting(parameter, each)).stream())
                    .filter(found -> found.isError() && found.subject().equals(parameter))
                    .findFirst();
            if (problem.isPresent()) {
                boolean unknown = problem.get().place() == Problem.Place.PARAMETER;
                Span span = unknown ? TextLocations.of(sweep, "parameter") : SettingReader.place(value, problem.get());
                checks.error(
                        span,
                        problem.get().message(),
                        Checks.replacing(span, problem.get().suggestion()));
                if (unknown) {
                    break;
                }
            }
        }
        return new org.flowshop.experiment.Sweep(run.name(), parameter, List.copyOf(values));
    }
}
