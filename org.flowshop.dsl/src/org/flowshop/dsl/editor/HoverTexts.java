package org.flowshop.dsl.editor;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.validation.Literals;
import org.flowshop.io.Figures;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Shop;

/** The sums and scores that a hover shows. Sums need a shop without errors. */
final class HoverTexts {
    private static final int SHOWN_DECIMALS = 4;

    private final Optional<Shop> shop;
    private final String unit;

    HoverTexts(Analysis analysis) {
        this.shop = analysis.file().shop();
        this.unit = shop.map(Shop::unit)
                .filter(label -> !label.isEmpty())
                .map(label -> " " + label)
                .orElse("");
    }

    Optional<String> job(String name) {
        return shop.stream()
                .flatMap(found -> found.jobs().stream())
                .filter(job -> job.name().equals(name))
                .findFirst()
                .map(this::describe);
    }

    Optional<String> machine(String name) {
        return shop.map(found -> {
            List<Fuzzy> loads = IntStream.range(0, found.machines().size())
                    .mapToObj(k -> sum(found.jobs().stream().map(job -> job.duration(k))))
                    .toList();
            int index = found.machines().stream().map(Machine::name).toList().indexOf(name);
            BigDecimal own = loads.get(index).expected();
            boolean busiest = loads.stream().allMatch(load -> load.expected().compareTo(own) <= 0);
            long visits = found.jobs().stream().filter(job -> job.visits(index)).count();
            return "Machine " + name + " (" + (index + 1) + " of " + loads.size() + ")\nLoad: " + loads.get(index)
                    + unit + " from " + Figures.count(visits, "job")
                    + (busiest && loads.size() > 1 ? "\nNo machine has a higher load." : "");
        });
    }

    Optional<String> time(String title, String token) {
        if (Literals.isSkip(token)) {
            return Optional.of(title + "\nThe job skips this machine.");
        }
        try {
            Fuzzy time = Literals.time(token);
            return Optional.of(title + "\n" + time + unit + (time.isCrisp() ? "" : "\n" + scores(time)));
        } catch (IllegalArgumentException alreadyMarked) {
            return Optional.empty();
        }
    }

    private String describe(Job job) {
        Fuzzy total = sum(IntStream.range(0, job.times().size()).mapToObj(job::duration));
        String pieces = job.quantity() == 1 ? "" : " for " + Figures.count(job.quantity(), "piece");
        String slack = job.due()
                .map(due -> due.subtract(job.release()).subtract(total.expected()))
                .map(spare -> spare.signum() < 0
                        ? "\nLate by " + Figures.rounded(spare.negate(), SHOWN_DECIMALS) + unit
                                + " even if it never waits."
                        : "\nIt can wait " + Figures.rounded(spare, SHOWN_DECIMALS) + unit + " and still be on time.")
                .orElse("");
        return "Job " + job.name() + "\nTotal time: " + total + unit + pieces + slack;
    }

    private static String scores(Fuzzy time) {
        return Stream.of(Ranking.values())
                .map(ranking -> ranking.id() + " " + Figures.rounded(ranking.score(time), SHOWN_DECIMALS))
                .collect(Collectors.joining(", ", "Score: ", ""));
    }

    private static Fuzzy sum(Stream<Fuzzy> times) {
        return times.reduce(Fuzzy.ZERO, Fuzzy::plus);
    }
}
