package org.flowshop.io.read.roles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.roles.FuzzyColumns.Group;
import org.flowshop.io.read.table.Table;

/** The columns that make a table one with a row per operation. */
public record OperationColumns(int job, int machine, Group time) {
    private static final int MOST_COLUMNS = 100;

    /** So many rows of numbers may pair off by chance. */
    private static final int FEW_ROWS = 4;

    /** They are found if the user's choices, the header or the repeating names show this layout. */
    public static Optional<OperationColumns> of(Table table, ReadOptions options, Findings findings)
            throws InputException {
        if (options.gives(Role.MACHINE_NAME) || options.gives(Role.TIME)) {
            Optional<OperationColumns> chosen = find(table, new Columns(table, options, findings));
            return Optional.of(chosen.orElseThrow(() -> findings.failure(
                    table.header().get(0),
                    "a row per operation needs a column each with the roles name, machine-name and time")));
        }
        boolean isTitled = table.hasTitle(title -> Term.any(title, Term.MACHINE_HEADER, Term.STEP_HEADER));
        boolean isRuledOut = options.has(Setting.JOBS_IN)
                || options.gives(Role.MACHINE)
                || table.columns() < 3
                || table.columns() > MOST_COLUMNS;
        if (isRuledOut || !isTitled && !repeats(table)) {
            return Optional.empty();
        }
        try {
            // Whether this is the layout is still open, so what is found on the way is kept apart.
            return find(table, new Columns(table, options, new Findings("")));
        } catch (InputException badColumn) {
            return find(table, table.columnsWhere(column -> true), role -> List.of());
        }
    }

    private static Optional<OperationColumns> find(Table table, Columns columns) {
        return find(table, columns.open(), columns::all);
    }

    private static Optional<OperationColumns> find(
            Table table, List<Integer> open, Function<Role, List<Integer>> chosen) {
        Optional<Integer> machine = Stream.of(
                        chosen.apply(Role.MACHINE_NAME).stream(),
                        titled(table, open, Term.MACHINE_HEADER)
                                .filter(column -> table.title(column).length() > 1),
                        titled(table, open, Term.STEP_HEADER)
                                .sorted(Comparator.comparing(column -> !table.isText(column))))
                .flatMap(each -> each)
                .findFirst();
        List<Integer> jobs = !chosen.apply(Role.NAME).isEmpty()
                ? chosen.apply(Role.NAME)
                : titled(table, open, Term.JOB_HEADER)
                        .sorted(Comparator.comparing(column -> !Term.ORDER_HEADER.matches(table.title(column))))
                        .toList();
        if (machine.isPresent() && !jobs.isEmpty()) {
            int job = repeatingJob(table, jobs, machine.get());
            List<Integer> rest = open.stream()
                    .filter(column -> !jobs.contains(column) && !column.equals(machine.get()))
                    .toList();
            Optional<Group> time = FuzzyColumns.of(table, chosen.apply(Role.TIME)).stream()
                    .findFirst()
                    .or(() -> time(table, rest, job, machine.get()));
            if (time.isPresent()) {
                return Optional.of(
                        new OperationColumns(job, singleMachine(table, rest, job, machine.get()), time.get()));
            }
        }
        if (open.size() != 3 || open.get(2) != 2 || !repeats(table)) {
            return Optional.empty();
        }
        int first = machine.equals(Optional.of(0)) || Term.MACHINE_LABEL.matches(table.text(0, 0)) ? 0 : 1;
        return Optional.of(new OperationColumns(1 - first, first, Group.of(table, 2)));
    }

    /** Where a job has several rows under "Stage", the column "Machine" beside it tells them apart. */
    private static int singleMachine(Table table, List<Integer> rest, int job, int first) {
        return titled(table, rest, Term.MACHINE_HEADER)
                .filter(column -> pairs(table, job, first) < table.rows() && pairs(table, job, column) == table.rows())
                .findFirst()
                .orElse(first);
    }

    /** Of several, it is the one that repeats as a job does: once for each machine. */
    private static int repeatingJob(Table table, List<Integer> jobs, int machine) {
        return jobs.stream()
                .filter(column ->
                        jobs.size() == 1 || repeatsIn(table, column) && pairs(table, column, machine) == table.rows())
                .findFirst()
                .orElse(jobs.get(0));
    }

    private static Optional<Group> time(Table table, List<Integer> rest, int job, int machine) {
        boolean repeats = repeatsIn(table, job);
        List<Group> numbers = FuzzyColumns.of(table, rest);
        List<Group> possible = numbers.stream()
                .filter(group -> !table.isText(group.first())
                        && !Term.any(group.title().name(), Term.STEP_HEADER, Term.UNRELATED, Term.SETUPS))
                .toList();
        // With one row for each job, numbers under "Process" are a machine's times and not its name.
        boolean namesMachines = table.isText(machine) || Term.MACHINE_HEADER.matches(table.title(machine));
        if (!repeats && (!namesMachines || possible.size() > 1)) {
            return Optional.empty();
        }
        return numbers.stream()
                .filter(group ->
                        group.isSpread() || Term.TIME.matches(group.title().name()))
                .findFirst()
                .or(() -> possible.stream()
                        .filter(any -> repeats && possible.size() == 1)
                        .findFirst());
    }

    private static Stream<Integer> titled(Table table, List<Integer> columns, Term term) {
        return columns.stream().filter(column -> term.matches(table.title(column)));
    }

    private static boolean repeatsIn(Table table, int column) {
        return Set.copyOf(table.filled(column)).size() < table.rows();
    }

    private static long pairs(Table table, int first, int second) {
        return table.eachRow()
                .mapToObj(row -> table.text(row, first) + "\n" + table.text(row, second))
                .distinct()
                .count();
    }

    /** Whether the first two columns pair off repeating names, or all of two ranges of numbers. */
    private static boolean repeats(Table table) {
        List<String> firsts = table.column(0).stream().distinct().toList();
        List<String> seconds = table.column(1).stream().distinct().toList();
        boolean namesItems = Term.any(table.title(1), Term.PRODUCT_HEADER, Term.ITEM_NUMBER)
                && !Term.MACHINE_HEADER.matches(table.title(0));
        if (namesItems
                || firsts.size() == table.rows()
                || seconds.size() == table.rows()
                || pairs(table, 0, 1) < table.rows()) {
            return false;
        }
        boolean isFull = (long) firsts.size() * seconds.size() == table.rows() && NumberLiteral.counts(seconds);
        return table.isText(0)
                ? table.isText(1) || isFull
                : isFull && table.rows() > FEW_ROWS && NumberLiteral.counts(firsts);
    }
}
