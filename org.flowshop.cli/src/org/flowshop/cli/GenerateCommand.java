package org.flowshop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowshop.io.generate.RandomShops;
import org.flowshop.io.generate.Taillard;
import org.flowshop.solver.Shop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print one of Taillard's shops, or a random one.")
final class GenerateCommand implements Subcommand {
    @Option(names = "--taillard", paramLabel = "N", description = "Taillard's shop with this number, from 1 to 120.")
    Optional<Integer> taillard = Optional.empty();

    @Option(names = "--jobs", paramLabel = "N", description = "How many jobs a random shop has.")
    Optional<Integer> jobs = Optional.empty();

    @Option(names = "--machines", paramLabel = "M", description = "How many machines it has.")
    Optional<Integer> machines = Optional.empty();

    @Option(
            names = "--per-stage",
            paramLabel = "N,N",
            split = ",",
            description = "Make each machine a stage of so many: one number, or one for each.")
    List<Integer> sizes = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of Taillard's generator; 1 otherwise.")
    Optional<Long> seed = Optional.empty();

    @Option(names = "--min", paramLabel = "T", description = "The least time; 1 otherwise.")
    Optional<Integer> least = Optional.empty();

    @Option(names = "--max", paramLabel = "T", description = "The greatest time; 99 otherwise.")
    Optional<Integer> most = Optional.empty();

    @Option(
            names = "--fuzzy",
            paramLabel = "PERCENT",
            description = "Widen each time to a triangle, by up to this much on either side.")
    Optional<Integer> fuzziness = Optional.empty();

    @Mixin
    ShopOutput output = new ShopOutput();

    @Override
    public int run(Fshop fshop) throws Failure {
        boolean describesRandom = Stream.of(jobs, machines, seed, least, most).anyMatch(Optional::isPresent);
        if (taillard.isPresent() ? describesRandom : jobs.isEmpty() || machines.isEmpty()) {
            throw Failure.usage("give either --taillard N, or --jobs N and --machines M with their options");
        }
        Shop shop;
        try {
            Optional<Taillard> known = taillard.map(Taillard::number);
            shop = known.isPresent()
                    ? draw(
                            known.get().name(),
                            known.get().jobs(),
                            known.get().machines(),
                            known.get().seed())
                    : draw(
                            "random " + jobs.get() + "x" + machines.get() + ", seed " + seed.orElse(1L),
                            jobs.get(),
                            machines.get(),
                            seed.orElse(1L));
            shop = sizes.isEmpty() ? shop : RandomShops.withStages(shop, sizes);
        } catch (IllegalArgumentException refused) {
            throw Failure.usage(String.valueOf(refused.getMessage()));
        }
        output.write(shop, fshop.terminal());
        return 0;
    }

    private Shop draw(String name, int jobCount, int machineCount, long start) {
        return fuzziness.isPresent()
                ? RandomShops.fuzzy(
                        name + ", fuzzy",
                        jobCount,
                        machineCount,
                        least.orElse(1),
                        most.orElse(99),
                        start,
                        fuzziness.get())
                : RandomShops.crisp(name, jobCount, machineCount, least.orElse(1), most.orElse(99), start);
    }
}
