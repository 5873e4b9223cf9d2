package org.flowshop.cli;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowshop.cli.Converters.Answer;
import org.flowshop.io.read.Dates;
import org.flowshop.io.read.ReadOptions;
import org.flowshop.io.read.Unit;
import org.flowshop.io.read.WorkingHours;
import picocli.CommandLine.Option;

/** The flags that settle how a foreign file is read. Each is inferred when it is left out. */
final class ReadingFlags {
    static final String HEADING = "%nReading a file that is not .fshop:%n";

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

    @Option(names = "--machine-column", paramLabel = "NAME", description = "Take a column as a machine. Repeatable.")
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

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark in numbers such as 1,234.")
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
