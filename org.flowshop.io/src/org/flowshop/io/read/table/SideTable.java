package org.flowshop.io.read.table;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;

/** Finds a second table, or a figure with its label, that stands to the right of an empty column. */
public record SideTable(Table table, int start) {
    private static final int MOST_GAPS = 10;

    public static Table without(Table table, ReadOptions options, Findings findings) {
        int start = IntStream.range(2, table.columns())
                .filter(column -> table.number(column) > table.number(column - 1) + 1)
                .limit(MOST_GAPS)
                .filter(column -> new SideTable(table, column).exists(options))
                .findFirst()
                .orElse(0);
        if (start == 0) {
            return table;
        }
        findings.note("left out the columns from " + table.number(start) + " on as a table of their own");
        return table.withColumns(column -> column < start).withRows(new SideTable(table, start)::hasLeft);
    }

    private boolean exists(ReadOptions options) {
        boolean hasTimesLeft = IntStream.range(1, start).anyMatch(column -> !table.isText(column))
                && table.eachRow().anyMatch(this::hasLeft);
        return hasTimesLeft
                && !isChosen(options)
                && (repeatsTitles() || table.isText(start) && !describesJobs() && hasOwnRows());
    }

    /** A role for one of its columns makes it part of the table. */
    private boolean isChosen(ReadOptions options) {
        Set<String> labels = new HashSet<>();
        IntStream.range(start, table.columns())
                .forEach(column -> labels.add(table.choice(column, Role.IGNORE).label()));
        return options.all(Setting.COLUMN).stream()
                .anyMatch(choice -> choice.role() != Role.IGNORE && labels.contains(choice.label()));
    }

    private Stream<String> titles() {
        return IntStream.range(start, table.columns()).mapToObj(table::title).filter(title -> !title.isEmpty());
    }

    /** As a table of completion times does. */
    private boolean repeatsTitles() {
        Set<String> left = IntStream.range(0, start).mapToObj(table::title).collect(Collectors.toSet());
        long repeated = titles().filter(left::contains).count();
        return repeated > 1 && (2 * repeated >= titles().count() || repeated >= start - 1);
    }

    private boolean describesJobs() {
        return titles().anyMatch(
                        title -> Role.ofHeader(title).isPresent() || Term.any(title, Term.MACHINE_LABEL, Term.STATION));
    }

    private boolean hasOwnRows() {
        boolean listsMachines =
                Term.MACHINE_HEADER.matches(table.title(start)) && !Term.TIME.matches(table.name(table.columns() - 1));
        return listsMachines || table.eachRow().anyMatch(row -> hasLeft(row) != isFilled(row, start, table.columns()));
    }

    private boolean hasLeft(int row) {
        return isFilled(row, 0, start);
    }

    private boolean isFilled(int row, int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(column -> !table.cell(row, column).isEmpty());
    }
}
