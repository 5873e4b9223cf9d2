package org.flowshop.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowshop.cli.Converters.Answer;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.InputException;
import org.flowshop.io.read.Dates;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.ReadOptions;
import org.flowshop.io.read.Reading;
import org.flowshop.io.read.Role;
import org.flowshop.io.read.Unit;
import org.flowshop.io.read.WorkingHours;
import org.flowshop.solver.Run;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads a shop from, and the flags that settle how. */
final class Input {
    /** A shop with the runs and schedules of its file, and whether its due dates could not be used. */
    record Loaded(Shop shop, List<Run> runs, Map<String, Schedule> schedules, boolean lacksDueDates) {}

    @Parameters(index = "0", paramLabel = "FILE", description = "A .fshop, CSV, TSV, xlsx or benchmark file.")
    Path file = Path.of("");

    @CommandLine.ArgGroup(validate = false, heading = "%nReading a file that is not .fshop:%n")
    Flags flags = new Flags();

    /** Each is inferred when it is left out. */
    static final class Flags {
        @Option(
                names = "--instance",
                paramLabel = "X",
                description = "The shop or sheet to read, by name or position from 1.")
        Optional<String> instance = Optional.empty();

        @Option(names = "--jobs-in", paramLabel = "rows|columns", description = "Which way jobs run.")
        Optional<ReadOptions.JobsIn> jobsIn = Optional.empty();

        @Option(
                names = "--ignore-column",
                paramLabel = "NAME",
                description = "Leave out a column, by name or number. Repeatable.")
        List<String> ignored = new ArrayList<>();

        @Option(
                names = "--machine-column",
                paramLabel = "NAME",
                description = "Take a column as a machine. Repeatable.")
        List<String> machines = new ArrayList<>();

        @Option(names = "--header", paramLabel = "yes|no", description = "Whether the table's first row holds names.")
        Optional<Answer> header = Optional.empty();

        @Option(names = "--names", paramLabel = "yes|no", description = "Whether a column holds the jobs' names.")
        Optional<Answer> names = Optional.empty();

        @Option(
                names = "--size-line",
                paramLabel = "yes|no",
                description = "Whether the first numbers count jobs and machines.")
        Optional<Answer> sizeLine = Optional.empty();

        @Option(names = "--separator", paramLabel = "S", description = "comma, semicolon, tab, bar or space.")
        Optional<ReadOptions.Separator> separator = Optional.empty();

        @Option(
                names = "--decimal",
                paramLabel = "point|comma",
                description = "The decimal mark in numbers such as 1,234.")
        Optional<ReadOptions.DecimalMark> decimal = Optional.empty();

        @Option(
                names = "--unit",
                paramLabel = "s|min|h|d",
                description = "The unit of plain numbers; other times are converted to it.")
        Optional<Unit> unit = Optional.empty();

        @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250 or GBK.")
        Optional<Charset> encoding = Optional.empty();

        @Option(
                names = "--start",
                paramLabel = "DATE",
                description = "When the schedule starts, as \"2025-03-03 06:00\", for calendar dates.")
        Optional<LocalDateTime> start = Optional.empty();

        @Option(
                names = "--hours",
                paramLabel = "HOURS",
                description = "The working hours between dates, as \"Mon-Fri 6-22\"; all otherwise.")
        WorkingHours hours = WorkingHours.ALWAYS;

        @Option(names = "--dates", paramLabel = "dmy|mdy", description = "The order in dates such as 01/02/2025.")
        Optional<Dates.Order> order = Optional.empty();

        ReadOptions options() {
            return new ReadOptions(
                    jobsIn,
                    header.map(Answer.YES::equals),
                    names.map(Answer.YES::equals),
                    sizeLine.map(Answer.YES::equals),
                    encoding,
                    separator,
                    decimal,
                    unit,
                    ignored,
                    machines,
                    new Dates(start, hours, order));
        }
    }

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
        reading.notes().forEach(note -> fshop.terminal().tell(file + ": note: " + note));
        return new Loaded(
                reading.shop(),
                List.of(Run.DEFAULT),
                Map.of(),
                reading.columns().stream().anyMatch(use -> use.role() == Role.UNUSED_DUE));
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
