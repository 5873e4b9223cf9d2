package org.flowshop.experiment.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.experiment.Experiment;
import org.flowshop.experiment.ShopSource;
import org.flowshop.experiment.ShopSource.Generated;
import org.flowshop.experiment.ShopSource.Given;
import org.flowshop.experiment.ShopSource.Matching;
import org.flowshop.experiment.ShopSource.TaillardRange;
import org.flowshop.experiment.Sweep;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.io.generate.Taillard;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.ReadOptions;
import org.flowshop.io.read.Reading;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Job;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/** Resolves an experiment: reads and generates its shops, expands its sweeps, and looks up best known values. */
public final class Planner {
    /** Reads the shop of a .fshop file; the language lies above this module. */
    @FunctionalInterface
    public interface NativeReader {
        Shop read(Path file) throws InputException;
    }

    /**
     * A shop before the experiment's changes.
     *
     * @param alias another name by which a table of best values may know it
     */
    private record Found(Shop shop, String alias, Map<Objective, BigDecimal> best) {}

    /** Seeds 1, 2, 3 would start the generator with nearly the same first time. */
    private static final long SEED_STRIDE = 1_000_000_007;

    private static final int MOST_RUNS = 10_000;

    private final Solver solver;
    private final NativeReader reader;
    private final Consumer<String> notes;

    /** {@code notes} receives what was inferred in reading, as lines for the user. */
    public Planner(Solver solver, NativeReader reader, Consumer<String> notes) {
        this.solver = solver;
        this.reader = reader;
        this.notes = notes;
    }

    /** Errors that lie in no other file are put down to {@code source}, the experiment's own. */
    public Plan plan(String source, Experiment experiment) throws InputException {
        try {
            List<PlannedRun> runs = runs(experiment);
            return new Plan(
                    experiment.name(),
                    shops(experiment),
                    runs,
                    experiment.seeds().stream().distinct().toList());
        } catch (IllegalArgumentException refused) {
            throw new InputException(source, "experiment " + experiment.name() + ": " + refused.getMessage());
        }
    }

    private List<PlannedRun> runs(Experiment experiment) {
        List<Run> runs = experiment.runs().stream()
                .distinct()
                .flatMap(run -> swept(run, experiment.sweeps()).stream())
                .toList();
        for (Run run : runs) {
            solver.check(run).stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
                throw new IllegalArgumentException("run " + run.name() + ": " + problem.message());
            });
        }
        return runs.stream().map(PlannedRun::of).toList();
    }

    private static List<Run> swept(Run run, List<Sweep> all) {
        List<Sweep> sweeps =
                all.stream().filter(sweep -> sweep.run().equals(run.name())).toList();
        List<Run> runs = List.of(run);
        for (Sweep sweep : sweeps) {
            if ((long) runs.size() * sweep.values().size() > MOST_RUNS) {
                throw new IllegalArgumentException(
                        "the sweeps make more than " + Figures.count(MOST_RUNS, "run") + "; use fewer values");
            }
            runs = runs.stream()
                    .flatMap(each ->
                            sweep.values().stream().distinct().map(value -> each.withSetting(sweep.parameter(), value)))
                    .toList();
        }
        return sweeps.isEmpty()
                ? runs
                : runs.stream()
                        .map(each -> each.withName(sweeps.stream()
                                .map(sweep -> sweep.parameter() + "="
                                        + each.settings().get(sweep.parameter()))
                                .collect(Collectors.joining(" ", run.name() + "[", "]"))))
                        .toList();
    }

    private List<PlannedShop> shops(Experiment experiment) throws InputException {
        List<Found> found = new ArrayList<>();
        for (ShopSource source : experiment.shops()) {
            found.addAll(find(source, experiment.folder()));
        }
        Optional<Path> table = experiment.best().map(experiment.folder()::resolve);
        BestKnown known = table.isPresent() ? BestKnown.read(table.get()) : BestKnown.NONE;
        Map<String, PlannedShop> shops = new LinkedHashMap<>();
        List<String> unlisted = new ArrayList<>();
        for (Found each : found) {
            Shop shop = changed(each.shop(), experiment);
            // Taillard's values hold for permutation schedules only.
            Map<Objective, BigDecimal> best = new HashMap<>(shop.flow() == Flow.PERMUTATION ? each.best() : Map.of());
            best.putAll(known.of(shop.name(), each.alias()));
            if (best.isEmpty()) {
                unlisted.add(shop.name());
            }
            PlannedShop planned = PlannedShop.of(shop, best);
            PlannedShop twin = shops.putIfAbsent(shop.name(), planned);
            if (twin != null && !twin.id().equals(planned.id())) {
                throw new IllegalArgumentException("two different shops are named " + shop.name() + "; rename one");
            }
        }
        if (table.isPresent() && !unlisted.isEmpty()) {
            notes.accept(table.get() + ": note: has no value for " + Figures.count(unlisted.size(), "shop")
                    + ", such as " + unlisted.get(0) + "; the best found stands in");
        }
        return List.copyOf(shops.values());
    }

    private static Shop changed(Shop shop, Experiment experiment) {
        Shop flowing = experiment.flow().map(shop::withFlow).orElse(shop);
        if (!experiment.volumeByPosition()) {
            return flowing;
        }
        List<Job> jobs = shop.jobs();
        return flowing.withJobs(IntStream.range(0, jobs.size())
                .mapToObj(i -> jobs.get(i).withVolumes(List.of(BigDecimal.valueOf(i + 1))))
                .toList());
    }

    private List<Found> find(ShopSource source, Path folder) throws InputException {
        if (source instanceof Given given) {
            return List.of(new Found(given.shop(), "", Map.of()));
        }
        if (source instanceof TaillardRange range) {
            return IntStream.rangeClosed(range.first(), range.last())
                    .mapToObj(Taillard::number)
                    .map(entry -> new Found(
                            entry.shop(),
                            "",
                            Map.of(
                                    Objective.MAKESPAN,
                                    BigDecimal.valueOf(entry.makespan()),
                                    Objective.FLOWTIME,
                                    BigDecimal.valueOf(entry.flowtime()))))
                    .toList();
        }
        if (source instanceof Generated random) {
            return IntStream.rangeClosed(1, random.count())
                    .mapToObj(position -> new Found(generate(random, position), "", Map.of()))
                    .toList();
        }
        return read((Matching) source, folder);
    }

    private static Shop generate(Generated random, int position) {
        String name = "random" + random.jobs() + "x" + random.machines() + "-" + random.least() + "to" + random.most()
                + "#" + position;
        long seed = 1 + position * SEED_STRIDE % (Integer.MAX_VALUE - 1);
        return RandomShops.crisp(name, random.jobs(), random.machines(), random.least(), random.most(), seed);
    }

    private List<Found> read(Matching matching, Path folder) throws InputException {
        Predicate<String> wanted = name -> matching.only().isEmpty()
                || matching.only().stream().anyMatch(pattern -> Wildcards.matches(pattern, name));
        List<Found> found = new ArrayList<>();
        for (Path file : Wildcards.files(folder, matching.pattern())) {
            String fileName = String.valueOf(file.getFileName());
            if (ForeignFile.isNative(file)) {
                Optional.of(reader.read(file))
                        .filter(shop -> wanted.test(shop.name()))
                        .ifPresent(shop -> found.add(new Found(shop, fileName, Map.of())));
                continue;
            }
            ForeignFile foreign = ForeignFile.open(file, ReadOptions.INFERRED);
            List<String> names = foreign.instances();
            for (int i = 0; i < names.size(); i++) {
                if (wanted.test(names.get(i)) || names.size() == 1 && wanted.test(InputFile.stem(fileName))) {
                    Reading reading = foreign.read(i);
                    reading.notes().forEach(note -> notes.accept(file + ": note: " + note));
                    found.add(new Found(reading.shop(), names.size() == 1 ? fileName : "", Map.of()));
                }
            }
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    "no shop in \"" + matching.pattern() + "\" is named like " + String.join(", ", matching.only()));
        }
        return found;
    }
}
