package org.flowshop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flowshop.io.write.Field;
import org.flowshop.io.write.Listing;
import org.flowshop.solver.AlgorithmInfo;
import org.flowshop.solver.AlgorithmInfo.Ability;
import org.flowshop.solver.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "algorithms", description = "List the algorithms, their parameters and defaults.")
final class AlgorithmsCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "Describe this one in full.")
    Optional<String> id = Optional.empty();

    @Override
    public int run(Fshop fshop) throws Failure {
        List<AlgorithmInfo> all = fshop.solver().algorithms();
        fshop.terminal()
                .print(id.isPresent() ? details(Scoring.pick("algorithm", id, all, AlgorithmInfo::id)) : overview(all));
        return 0;
    }

    private static String overview(List<AlgorithmInfo> all) {
        List<List<Field>> rows = new ArrayList<>();
        for (AlgorithmInfo info : all) {
            rows.add(fields(info.id(), info.description()));
            if (!info.parameters().isEmpty()) {
                rows.add(fields(
                        "",
                        "  "
                                + info.parameters().stream()
                                        .map(each -> each.name() + " = " + each.defaultValue())
                                        .collect(Collectors.joining(", "))));
            }
        }
        return new Listing("", List.of("", ""), rows).text();
    }

    private static String details(AlgorithmInfo info) {
        List<List<Field>> facts = List.of(
                fields(
                        "Minimises",
                        words(
                                info,
                                Map.of(
                                        Ability.MAKESPAN,
                                        "makespan",
                                        Ability.FLOWTIME,
                                        "flowtime",
                                        Ability.ANY_SUM,
                                        "any objective or weighted sum",
                                        Ability.PARETO,
                                        "Pareto lists"))),
                fields(
                        "Flows",
                        words(
                                info,
                                Map.of(
                                        Ability.ONE_ORDER,
                                        "permutation, blocking, nowait",
                                        Ability.PASSING,
                                        "passing"))),
                fields(
                        "By default",
                        "minimize " + info.goal() + ", ranking "
                                + info.ranking().id()
                                + (info.can(Ability.STOPS) ? ", stops by itself" : ", limit 10 s")));
        StringBuilder text = new StringBuilder(
                info.id() + ": " + info.description() + "\n\n" + new Listing("", List.of("", ""), facts).text());
        for (Parameter each : info.parameters()) {
            text.append("\n%s = %s\n  %s\n  It takes %s.\n"
                    .formatted(each.name(), each.defaultValue(), each.help(), each.range()));
        }
        return text.toString();
    }

    private static String words(AlgorithmInfo info, Map<Ability, String> words) {
        return info.abilities().stream()
                .filter(words::containsKey)
                .map(words::get)
                .collect(Collectors.joining(", "));
    }

    private static List<Field> fields(String name, String value) {
        return List.of(Field.of(name), Field.of(value));
    }
}
