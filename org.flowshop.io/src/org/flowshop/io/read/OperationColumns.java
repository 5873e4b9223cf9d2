package org.flowshop.io.read;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.FuzzyColumns.Group;

/** The columns that make a table one with a row per operation. */
record OperationColumns(int job, int machine, Group time) {
    /** They are found if the header or the repeating names show this layout. */
    static Optional<OperationColumns> of(Table table, ReadOptions options) {
        boolean titled = table.header().stream()
                .anyMatch(cell -> Words.isMachineHeader(cell.text()) || Words.isStepHeader(cell.text()));
        if (options.jobsIn().isPresent()
                || !options.machineColumns().isEmpty()
                || table.columns() < 3
                || table.columns() > 100
                || !titled && !repeats(table)) {
            return Optional.empty();
        }
        List<Integer> open;
        try {
            // Whether this is the layout is still open, so what is found on the way is kept apart.
            open = new Columns(table, options, new Findings("", "")).open();
        } catch (InputException badColumn) {
            open = IntStream.range(0, table.columns()).boxed().toList();
        }
        Optional<Integer> machine = Stream.concat(
                        titled(table, open, title -> title.length() > 1 && Words.isMachineHeader(title)),
                        titled(table, open, Words::isStepHeader)
                                .sorted(Comparator.comparing(column -> !table.isText(column))))
                .findFirst();
        Optional<OperationColumns> found =
                machine.isPresent() ? byTitles(table, open, machine.get()) : Optional.empty();
        if (found.isPresent() || open.size() != 3 || open.get(2) != 2 || !repeats(table)) {
            return found;
        }
        int first = machine.equals(Optional.of(0))
                        || Words.isMachineLabel(table.cell(0, 0).text())
                ? 0
                : 1;
        return Optional.of(new OperationColumns(1 - first, first, new Group(Title.of(table.title(2)), List.of(2))));
    }

    private static Optional<OperationColumns> byTitles(Table table, List<Integer> open, int machine) {
        List<Integer> jobs = titled(table, open, Words::isJobHeader)
                .sorted(Comparator.comparing(
                        column -> !Words.key(table.title(column)).matches(".*(job|order|auftrag).*")))
                .toList();
        if (jobs.isEmpty()) {
            return Optional.empty();
        }
        // Of several, it is the one that repeats as a job does: once for each machine.
        int job = jobs.stream()
                .filter(column ->
                        jobs.size() == 1 || repeatsIn(table, column) && pairs(table, column, machine) == table.rows())
                .findFirst()
                .orElse(jobs.get(0));
        boolean repeats = repeatsIn(table, job);
        // With one row for each job, numbers under "Process" are a machine's times and not its name.
        if (!repeats && !table.isText(machine) && !Words.isMachineHeader(table.title(machine))) {
            return Optional.empty();
        }
        List<Group> numbers = FuzzyColumns.of(table, open).stream()
                .filter(group -> !jobs.contains(group.columns().get(0))
                        && group.columns().get(0) != machine)
                .toList();
        List<Group> possible = numbers.stream()
                .filter(group -> !table.isText(group.columns().get(0)))
                .filter(group -> !Words.isStepHeader(group.title().name())
                        && !Words.isUnrelated(group.title().name())
                        && !Words.mentionsSetups(group.title().name()))
                .toList();
        return numbers.stream()
                .filter(group -> group.columns().size() > 1
                        || Words.isTimeHeader(group.title().name()))
                .findFirst()
                .or(() -> possible.stream()
                        .filter(any -> repeats && possible.size() == 1)
                        .findFirst())
                .filter(time -> repeats || possible.size() <= 1)
                .map(time -> new OperationColumns(job, machine, time));
    }

    private static Stream<Integer> titled(Table table, List<Integer> columns, Predicate<String> isTitle) {
        return columns.stream().filter(column -> isTitle.test(table.title(column)));
    }

    private static boolean repeatsIn(Table table, int column) {
        List<String> texts = table.column(column);
        return texts.contains("") || new HashSet<>(texts).size() < table.rows();
    }

    private static long pairs(Table table, int first, int second) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.cell(row, first).text() + "\n"
                        + table.cell(row, second).text())
                .distinct()
                .count();
    }

    /** Whether the first two columns pair off repeating names, or all of two ranges of numbers. */
    private static boolean repeats(Table table) {
        Set<String> firsts = new LinkedHashSet<>(table.column(0));
        Set<String> seconds = new LinkedHashSet<>(table.column(1));
        if (firsts.size() == table.rows() || seconds.size() == table.rows()) {
            return false;
        }
        long pairs = pairs(table, 0, 1);
        boolean full = (long) firsts.size() * seconds.size() == pairs && Table.counts(List.copyOf(seconds));
        return pairs == table.rows()
                && (table.isText(0) && table.isText(1)
                        || full && (table.isText(0) || table.rows() > 4 && Table.counts(List.copyOf(firsts))));
    }
}
