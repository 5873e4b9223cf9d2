package org.flowshop.dsl.ui.wizards;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowshop.dsl.format.ShopText;
import org.flowshop.dsl.ui.widgets.TextTable;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.ReadOptions;
import org.flowshop.io.read.Reading;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Shop;

/**
 * How a foreign file was read.
 *
 * @param shop absent if the file cannot be read in this way
 * @param notes what was inferred or, without a shop, what is wrong
 * @param text the shop in the language
 */
record Preview(List<String> instances, Optional<Shop> shop, List<String> notes, String text) {
    static final Preview NONE = new Preview(List.of(), Optional.empty(), List.of(), "");

    private static final int MOST_MACHINES_SHOWN = 60;
    private static final String PLAIN = "Nothing had to be guessed or left out.";
    private static final String RUN = "run Quick { limit 5 s }\n\n";
    private static final String DUE_RUN = "run OnTime { minimize tardiness  limit 5 s }\n";

    /** Reads the file, which is no work for the UI thread. */
    static Preview of(String file, ReadOptions options, int instance) {
        List<String> instances = List.of();
        try {
            ForeignFile foreign = ForeignFile.open(Path.of(file), options);
            instances = foreign.instances();
            Reading reading = foreign.read(Math.max(0, Math.min(instance, instances.size() - 1)));
            List<String> notes =
                    reading.notes().stream().map(Corrections::reword).toList();
            // The run goes above the jobs, so that its link is in view when the file opens.
            boolean due =
                    reading.shop().jobs().stream().anyMatch(job -> job.due().isPresent());
            String text = ShopText.of(reading.shop()).replaceFirst("(?m)^machines ", (due ? DUE_RUN : "") + RUN + "$0");
            return new Preview(instances, Optional.of(reading.shop()), notes.isEmpty() ? List.of(PLAIN) : notes, text);
        } catch (InputException unreadable) {
            List<String> errors = unreadable.diagnostics().stream()
                    .map(found -> "Line " + found.line() + ": " + Corrections.reword(PlainText.of(found.message())))
                    .toList();
            return new Preview(instances, Optional.empty(), errors, "");
        } catch (InvalidPathException invalid) {
            return new Preview(instances, Optional.empty(), List.of("This is not a file's name."), "");
        }
    }

    /** Shows a row per job, with a column for each of its details that any job has. */
    void showIn(TextTable table) {
        List<Map.Entry<String, Function<Job, String>>> columns = new ArrayList<>();
        List<Job> jobs = shop.map(Shop::jobs).orElse(List.of());
        List<Machine> machines = shop.map(Shop::machines).orElse(List.of());
        BiConsumer<String, Function<Job, String>> add = (heading, cell) -> {
            if (jobs.stream().anyMatch(job -> !cell.apply(job).isEmpty())) {
                columns.add(Map.entry(heading, cell));
            }
        };
        add.accept("Job", job -> job.name());
        IntStream.range(0, Math.min(machines.size(), MOST_MACHINES_SHOWN))
                .forEach(k -> add.accept(
                        machines.get(k).name(),
                        job -> job.times().get(k).map(Fuzzy::toString).orElse("-")));
        add.accept("(release)", job -> unless(BigDecimal.ZERO, job.release()));
        add.accept("(due)", job -> job.due().map(BigDecimal::toPlainString).orElse(""));
        add.accept("(weight)", job -> unless(BigDecimal.ONE, job.weight()));
        add.accept("(quantity)", job -> unless(BigDecimal.ONE, BigDecimal.valueOf(job.quantity())));
        add.accept(
                "(volume)",
                job -> job.volumes().size() > 1 ? job.volumes().toString() : unless(BigDecimal.ONE, job.volume(0)));
        add.accept("(family)", job -> job.family().orElse(""));
        table.show(columns.stream().map(Map.Entry::getKey).toList(), jobs.size(), row -> columns.stream()
                .map(column -> column.getValue().apply(jobs.get(row)))
                .toList());
    }

    private static String unless(BigDecimal usual, BigDecimal value) {
        return value.compareTo(usual) == 0 ? "" : value.toPlainString();
    }
}
