package org.flowshop.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.ReadOptions;
import org.flowshop.io.read.Reading;
import org.flowshop.io.read.Role;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** The file that a command reads a shop from, and the flags that settle how. */
final class Input {
    /** A shop with the runs and schedules of its file, and whether its due dates could not be used. */
    record Loaded(Shop shop, List<Run> runs, Map<String, Schedule> schedules, boolean lacksDueDates) {}

    @Parameters(index = "0", paramLabel = "FILE", description = "A .fshop, CSV, TSV, xlsx or benchmark file.")
    Path file = Path.of("");

    @CommandLine.ArgGroup(validate = false, heading = ReadingFlags.HEADING)
    ReadingFlags flags = new ReadingFlags();

    Loaded load(Fshop fshop) throws Failure, InputException {
        if (ForeignFile.isNative(file)) {
            if (flags.instance.isPresent() || !flags.options().equals(ReadOptions.INFERRED)) {
                throw Failure.usage(
                        "a .fshop file holds one shop and is read one way; leave out the flags for other files");
            }
            ShopFile read = readNative(fshop, file);
            return new Loaded(shopOf(read, file), read.runs(), read.schedules(), false);
        }
        Reading reading = ForeignFile.open(file, flags.options()).read(flags.instance);
        tellNotes(fshop, file, reading);
        return new Loaded(
                reading.shop(),
                List.of(Run.DEFAULT),
                Map.of(),
                reading.columns().stream().anyMatch(use -> use.role() == Role.UNUSED_DUE));
    }

    static void tellNotes(Fshop fshop, Path file, Reading reading) {
        reading.notes().forEach(note -> fshop.terminal().tell(file + ": note: " + note));
    }

    /** Reads a .fshop file that must have no errors, and shows its warnings. */
    static ShopFile readNative(Fshop fshop, Path file) throws InputException {
        ShopFile read = ShopFile.read(file, fshop.solver());
        if (read.hasErrors()) {
            throw new InputException(read.diagnostics().stream()
                    .filter(found -> found.isError())
                    .map(found -> new Diagnostic(file.toString(), found.line(), found.column(), found.message()))
                    .toList());
        }
        read.diagnostics().forEach(warning -> fshop.terminal().tell(warning.describe(file.toString())));
        return read;
    }

    static Shop shopOf(ShopFile read, Path file) throws InputException {
        return read.shop()
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        "the file has no shop of its own; "
                                + (read.experiments().isEmpty()
                                        ? "add machines and jobs"
                                        : "run its experiment with fshop experiment")));
    }
}
