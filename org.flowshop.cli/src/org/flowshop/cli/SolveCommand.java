package org.flowshop.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Monitor;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Progress;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sample;
import org.flowshop.solver.Setting;
import org.flowshop.solver.Shop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find the best schedule. Flags override the file's run.")
final class SolveCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Mixin
    Scoring scoring = new Scoring();

    @Option(names = "--algorithm", paramLabel = "ID", description = "One that fshop algorithms lists.")
    Optional<String> algorithm = Optional.empty();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a parameter of the algorithm. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--time", paramLabel = "SECONDS", description = "Stop after this time. Replaces the run's limits.")
    Optional<Duration> time = Optional.empty();

    @Option(names = "--steps", paramLabel = "N", description = "Stop after so many steps. Replaces the run's limits.")
    Optional<Long> steps = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices.")
    Optional<Long> seed = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "How many threads search; all cores otherwise.")
    Optional<Integer> threads = Optional.empty();

    @Option(names = "--begin", paramLabel = "A,B", description = "The jobs that the order must start with.")
    Optional<String> begin = Optional.empty();

    @Mixin
    Outputs outputs = new Outputs();

    @Override
    public int run(Fshop fshop) throws Failure, InputException {
        outputs.check(input.file);
        Input.Loaded loaded = input.load(fshop);
        Shop shop = scoring.shop(loaded.shop());
        Run run = overridden(scoring.run(loaded), shop);
        check(fshop, loaded, shop, run);
        fshop.interruption().defer();
        Result result = fshop.solver().solve(shop, run, new Monitor() {
            @Override
            public boolean isCancelled() {
                return fshop.interruption().isRequested();
            }

            @Override
            public void progress(Progress progress) {
                fshop.terminal().progress(describe(progress));
            }
        });
        outputs.write(result, fshop.terminal());
        return 0;
    }

    private Run overridden(Run original, Shop shop) throws Failure {
        try {
            Run run = algorithm.map(original::withAlgorithm).orElse(original);
            for (String setting : settings) {
                String[] parts = setting.split("=", 2);
                if (parts.length < 2) {
                    throw Failure.usage(
                            "--set takes NAME=VALUE, such as population=70, not " + PlainText.quoted(setting));
                }
                run = run.withSetting(parts[0].strip(), Setting.parse(parts[1]));
            }
            if (time.isPresent() || steps.isPresent()) {
                run = run.withBudget(new Budget(
                        time, false, steps.stream().mapToLong(Long::longValue).findFirst()));
            }
            if (begin.isPresent()) {
                run = run.withBegin(JobNames.parse("--begin", begin.get(), shop).stream()
                        .map(job -> shop.jobs().get(job).name())
                        .toList());
            }
            run = seed.map(run::withSeed).orElse(run);
            return threads.map(run::withThreads).orElse(run);
        } catch (IllegalArgumentException refused) {
            throw Failure.usage(String.valueOf(refused.getMessage()));
        }
    }

    /** An error is the flags' if they changed anything, else the file's. Its warnings were shown on loading. */
    private void check(Fshop fshop, Input.Loaded loaded, Shop shop, Run run) throws Failure, InputException {
        List<Problem> before = scoring.problemsWithoutFlags(fshop, loaded);
        for (Problem problem : fshop.solver().check(shop, run)) {
            if (problem.isError() && before.contains(problem)) {
                throw new InputException(input.file.toString(), "run " + run.name() + ": " + problem.message());
            }
            if (problem.isError()) {
                throw Failure.usage(problem.message());
            }
            if (!before.contains(problem)) {
                fshop.terminal().tell("fshop: warning: " + problem.message());
            }
        }
    }

    private static String describe(Progress progress) {
        Sample sample = progress.sample();
        StringBuilder line = new StringBuilder(Figures.fixed(sample.seconds(), 1) + " s");
        progress.fraction()
                .ifPresent(share ->
                        line.append(" (").append(Math.round(100 * share)).append("%)"));
        sample.best().ifPresent(best -> line.append("  best ").append(Figures.rounded(best, 4)));
        sample.bound().ifPresent(bound -> line.append("  bound ").append(Figures.rounded(bound, 4)));
        if (progress.schedules().size() > 1) {
            line.append("  ").append(Figures.count(progress.schedules().size(), "schedule"));
        }
        return line + "  Ctrl-C stops";
    }
}
