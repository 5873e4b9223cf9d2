package org.flowshop.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowshop.io.InputException;
import org.flowshop.io.generate.Taillard;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Shop;

/** The public shops and their best known values, from the folder that the property {@code flowshop.data} names. */
final class Data {
    static final Path FOLDER = Path.of(System.getProperty("flowshop.data", "../../shared/data"));

    private Data() {}

    /** By a name such as {@code ta051}, {@code reC01}, {@code VFR800_60_1} or {@code setups/31.txt}. */
    static Shop shop(String name) {
        if (name.startsWith("ta")) {
            return taillard(name).shop();
        }
        String file =
                name.contains("/") ? name : name.startsWith("VFR") ? "vrf/" + name + "_Gap.txt" : "orlib/flowshop1.txt";
        try {
            return ForeignFile.open(FOLDER.resolve(file), ReadOptions.INFERRED)
                    .read(Optional.of(name).filter(instance -> file.startsWith("orlib")))
                    .shop();
        } catch (InputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** Only Taillard's shops have values under other flows than their own. */
    static long bestKnown(String name, Objective objective, Flow flow) {
        if (!name.startsWith("ta") || flow == Flow.PERMUTATION) {
            return bestKnown(name, objective);
        }
        int column = 1 + List.of(Flow.BLOCKING, Flow.NOWAIT, Flow.PASSING).indexOf(flow);
        return rows(FOLDER.resolve("taillard/best-known-flows.csv")).stream()
                .filter(row -> row[0].equals(name))
                .mapToLong(row -> Long.parseLong(row[column]))
                .findFirst()
                .orElseThrow();
    }

    static long bestKnown(String name, Objective objective) {
        if (name.startsWith("ta")) {
            return objective == Objective.FLOWTIME
                    ? taillard(name).flowtime()
                    : taillard(name).makespan();
        }
        int slash = name.indexOf('/');
        String folder = slash > 0 ? name.substring(0, slash) : name.startsWith("VFR") ? "vrf" : "orlib";
        return rows(FOLDER.resolve(folder).resolve("best-known.csv")).stream()
                .filter(row -> name.substring(slash + 1).equals(row[0])
                        || name.substring(slash + 1).equals(row[0] + ".txt"))
                .mapToLong(row -> Long.parseLong(row[3]))
                .findFirst()
                .orElseThrow();
    }

    /** A plain CSV file without its header. */
    static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String taillardName(int number) {
        return Taillard.number(number).name();
    }

    private static Taillard taillard(String name) {
        return Taillard.number(Integer.parseInt(name.substring(2)));
    }
}
