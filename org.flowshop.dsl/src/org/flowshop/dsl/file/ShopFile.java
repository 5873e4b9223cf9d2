package org.flowshop.dsl.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowshop.dsl.text.Diagnostic;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Severity;
import org.flowshop.dsl.text.Span;
import org.flowshop.experiment.Experiment;
import org.flowshop.io.InputException;
import org.flowshop.io.TextDecoder;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;

/**
 * What a .fshop file holds. With an error in it, the parts may be incomplete and must not be solved.
 *
 * @param diagnostics in the order of the text; at most 100 errors and 100 warnings
 * @param shop absent after an error in the shop, and in a file that only has experiments on other shops
 * @param declaredRuns the runs that the file spells out
 */
public record ShopFile(
        List<Diagnostic> diagnostics,
        Optional<Shop> shop,
        List<Run> declaredRuns,
        Map<String, Schedule> schedules,
        List<Experiment> experiments) {

    /** Loads a file in any usual encoding. One that cannot be read gives an error, like any other problem. */
    public static ShopFile read(Path path, Solver solver) {
        try {
            TextDecoder.Decoded decoded = TextDecoder.read(path);
            ShopFile file = parse(decoded.text(), path, solver);
            List<Diagnostic> all = new ArrayList<>(file.diagnostics);
            decoded.note().ifPresent(note -> all.add(0, unplaced(Severity.WARNING, note, 1, 1)));
            return new ShopFile(List.copyOf(all), file.shop, file.declaredRuns, file.schedules, file.experiments);
        } catch (InputException unreadable) {
            return refused(unreadable.diagnostics().stream()
                    .map(found -> unplaced(Severity.ERROR, found.message(), found.line(), found.column()))
                    .toList());
        }
    }

    /** Loads a text. The path names a shop that has no name of its own, and is where an experiment's files are. */
    public static ShopFile parse(String text, Path path, Solver solver) {
        return Analysis.of(text, path, solver).file();
    }

    private static Diagnostic unplaced(Severity severity, String message, int line, int column) {
        return new Diagnostic(severity, message, new Span(0, 0), line, column, List.of());
    }

    static ShopFile refused(List<Diagnostic> diagnostics) {
        return new ShopFile(diagnostics, Optional.empty(), List.of(), Map.of(), List.of());
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Whether the list of errors is as long as it gets, so that there may be more. */
    public boolean isCutShort() {
        return diagnostics.stream().filter(Diagnostic::isError).count() >= DiagnosticCollector.MOST;
    }

    /** The file's runs, or the default one where it has none. */
    public List<Run> runs() {
        return declaredRuns.isEmpty() ? List.of(Run.DEFAULT) : declaredRuns;
    }

    public Optional<Run> run(String name) {
        return runs().stream().filter(run -> run.name().equals(name)).findFirst();
    }
}
