package org.flowshop.io.read.roles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.table.Table;
import org.flowshop.solver.WorkingHours;

/**
 * No list of words is complete, so the columns that were taken for machines by default are held against the evidence of
 * shape: sums, scale, position, and names unlike their neighbours.
 */
final class ColumnShapes {
    /** So many rows show a column's scale. */
    private static final int SAMPLE = 200;

    /** Machines of one line seldom differ by this factor. */
    private static final int OTHER_SCALE = 5;

    /** A due date leaves room for the job's own work and for some waiting. */
    private static final double LEAST_SLACK = 1.5;

    /** Columns are paired off only among so few. */
    private static final int MOST_PAIRED = 40;

    private final Table table;
    private final Columns columns;
    private final Map<Integer, double[]> samples = new HashMap<>();

    ColumnShapes(Table table, Columns columns) {
        this.table = table;
        this.columns = columns;
    }

    /** Reviews columns to which neither the user nor a word gave a role. */
    void review(List<Integer> undecided) {
        List<Integer> times = columns.all(Role.MACHINE);
        Stream.of(times.get(times.size() - 1), times.get(0))
                .filter(column -> undecided.contains(column) && !isMachineByName(column) && holdsSums(column, times))
                .findFirst()
                .ifPresent(this::leaveOutSums);
        for (int column : undecided) {
            if (columns.is(column, Role.MACHINE)
                    && !isMachineByName(column)
                    && columns.all(Role.MACHINE).size() > 1) {
                reassign(column);
            }
        }
        List<Integer> machines = columns.all(Role.MACHINE);
        List<Integer> known = machines.stream()
                .filter(column -> soundsLikeWork(column, machines))
                .toList();
        for (int column : undecided) {
            if (columns.is(column, Role.MACHINE) && !isMachineByName(column) && machines.size() > 1) {
                doubt(column, machines, known)
                        .ifPresent(evidence -> columns.guess(column, Role.MACHINE, evidence, rivals(column, machines)));
            } else if (columns.is(column, Role.IGNORE) && isLikeItsNeighbours(column)) {
                columns.guess(
                        column,
                        Role.IGNORE,
                        "its header names no time, although its numbers are like those of the machines around it",
                        Role.MACHINE);
            }
        }
    }

    private void leaveOutSums(int column) {
        if (Term.any(table.name(column), Term.IF_SUM, Term.TIME)) {
            columns.leaveOut(column, "as totals");
        } else {
            columns.guess(column, Role.IGNORE, "it is the sum of the other times", Role.MACHINE);
        }
    }

    private void reassign(int column) {
        if (Term.PERHAPS_DUE.matches(table.name(column))
                && columns.find(Role.DUE).isEmpty()
                && leavesSlack(column, columns.all(Role.MACHINE))) {
            columns.guess(
                    column,
                    Role.DUE,
                    "its numbers lie beyond each job's work",
                    Role.MACHINE,
                    Role.QUANTITY,
                    Role.IGNORE);
        } else if (sharesQuantity(column)) {
            columns.guess(
                    column, Role.IGNORE, "it adds up to the quantity with another, and so counts pieces", Role.MACHINE);
        }
    }

    private Optional<String> doubt(int column, List<Integer> machines, List<Integer> known) {
        if (Term.PERHAPS_DUE.matches(table.name(column))) {
            return Optional.of("its header may mean due dates or quantities");
        }
        if (Term.SETUPS.matches(table.name(column))) {
            return Optional.of("its header may mean setups, which belong on a sheet of their own");
        }
        boolean isAtEdge = !columns.is(column - 1, Role.MACHINE) || !columns.is(column + 1, Role.MACHINE);
        if (isAtEdge && unit(column).isEmpty() && table.rows() >= Sums.SURE && dwarfs(column, machines)) {
            return Optional.of("its numbers are far larger than the other times");
        }
        if (!table.hasHeader() || known.contains(column)) {
            return Optional.empty();
        }
        if (isApart(column, machines, known)) {
            return Optional.of("it stands apart from the other machines");
        }
        if (2 * known.size() >= machines.size() && isNamedUnlike(column, known)) {
            return Optional.of("its header is unlike those of the other machines");
        }
        if (!isAtEdge
                && table.rows() >= Sums.SURE
                && known.contains(column - 1)
                && known.contains(column + 1)
                && !hasScaleOfANeighbour(column)) {
            return Optional.of("its header is unknown, and its numbers are on another scale than its neighbours'");
        }
        return isFlag(column) && machines.stream().anyMatch(other -> !isFlag(other))
                ? Optional.of("it holds only 0 and 1")
                : Optional.empty();
    }

    private Role[] rivals(int column, List<Integer> machines) {
        boolean mayBeDue = columns.find(Role.DUE).isEmpty() && leavesSlack(column, machines);
        return mayBeDue ? new Role[] {Role.DUE, Role.IGNORE} : new Role[] {Role.IGNORE};
    }

    private boolean isMachineByName(int column) {
        return Term.any(table.name(column), Term.MACHINE_LABEL, Term.STATION, Term.TIME_SYMBOL);
    }

    /** By its words or its unit, or as one of a series such as K1, K2 or A, B. */
    private boolean soundsLikeWork(int column, List<Integer> machines) {
        String series = RowShapes.series(table.name(column));
        boolean isOfSeries = !series.equals(RowShapes.WORDS)
                && IntStream.of(column - 1, column + 1)
                        .anyMatch(other -> machines.contains(other)
                                && RowShapes.series(table.name(other)).equals(series));
        return isOfSeries
                || columns.isChosen(column)
                || unit(column).isPresent()
                || isMachineByName(column)
                || Term.any(table.name(column), Term.ACTIVITY, Term.TIME)
                || Term.SETUPS.matches(table.name(column));
    }

    /** Between two known machines an unknown word is a third, unless those have labels or units. */
    private boolean isNamedUnlike(int column, List<Integer> known) {
        boolean isOutside = column < known.get(0) || column > known.get(known.size() - 1);
        return isOutside
                || known.stream()
                        .allMatch(other -> unit(other).isPresent() || Term.MACHINE_LABEL.matches(table.name(other)));
    }

    /** Whether other columns cut it off from the known machines, or from most. */
    private boolean isApart(int column, List<Integer> machines, List<Integer> known) {
        int from = column;
        int to = column;
        while (isNextTo(from - 1, from)) {
            from--;
        }
        while (isNextTo(to, to + 1)) {
            to++;
        }
        return known.isEmpty()
                ? 2 * (to - from + 1) < machines.size()
                : IntStream.rangeClosed(from, to).noneMatch(known::contains);
    }

    private boolean isNextTo(int left, int right) {
        return columns.is(left, Role.MACHINE)
                && columns.is(right, Role.MACHINE)
                && table.number(right) == table.number(left) + 1;
    }

    private boolean isLikeItsNeighbours(int column) {
        boolean isBetween = columns.is(column - 1, Role.MACHINE) && columns.is(column + 1, Role.MACHINE);
        if (!isBetween
                || table.isText(column)
                || Term.any(table.name(column), Term.TALLY, Term.TOTAL, Term.PERHAPS_TOTAL)
                || table.name(column).contains(" ")) {
            return false;
        }
        return hasScaleOfANeighbour(column);
    }

    private boolean hasScaleOfANeighbour(int column) {
        double scale = median(sample(column));
        return IntStream.of(column - 1, column + 1)
                .mapToDouble(other -> scale / median(sample(other)))
                .anyMatch(ratio -> ratio < OTHER_SCALE && ratio * OTHER_SCALE > 1);
    }

    private boolean isFlag(int column) {
        return table.rows() >= Sums.SURE && DoubleStream.of(sample(column)).allMatch(value -> value == 0 || value == 1);
    }

    private boolean dwarfs(int column, List<Integer> machines) {
        double scale = median(sample(column));
        return machines.stream()
                .filter(other -> other != column)
                .allMatch(other -> scale >= OTHER_SCALE * median(sample(other)));
    }

    private boolean leavesSlack(int column, List<Integer> machines) {
        double work = machines.stream()
                .filter(other -> other != column)
                .mapToDouble(other -> median(sample(other)) * seconds(other, column))
                .sum();
        return median(sample(column)) * seconds(column, column) >= LEAST_SLACK * work;
    }

    /** The length of a column's unit, where both it and the one that it is compared with have one. */
    private int seconds(int column, int compared) {
        boolean allHaveUnits = unit(compared).isPresent()
                && columns.all(Role.MACHINE).stream()
                        .allMatch(each -> unit(each).isPresent());
        return allHaveUnits ? unit(column).orElseThrow().seconds(WorkingHours.ALWAYS) : 1;
    }

    private Optional<Unit> unit(int column) {
        return Title.of(table.title(column)).unit();
    }

    /** As "Done" and "Left" do. */
    private boolean sharesQuantity(int column) {
        OptionalInt quantity = columns.find(Role.QUANTITY);
        if (quantity.isEmpty() || table.rows() < Sums.SURE || table.columns() > MOST_PAIRED) {
            return false;
        }
        double[] own = sample(column);
        double[] whole = sample(quantity.getAsInt());
        return table.eachColumn()
                .filter(other -> other != column && other != quantity.getAsInt() && !isMachineByName(other))
                .mapToObj(this::sample)
                .anyMatch(rest -> IntStream.range(0, own.length).allMatch(row -> own[row] + rest[row] == whole[row]));
    }

    /** Whether a column is the sum of the others in every row, for a piece or for the lot. */
    private boolean holdsSums(int column, List<Integer> times) {
        List<Integer> others = times.stream().filter(other -> other != column).toList();
        if (others.size() < 2
                || table.cells(column)
                                .filter(cell -> cell.magnitude() > 0)
                                .limit(Sums.SURE)
                                .count()
                        < Sums.SURE) {
            return false;
        }
        IntToDoubleFunction sum = row -> others.stream()
                .mapToDouble(other -> table.cell(row, other).magnitude())
                .sum();
        Predicate<IntToDoubleFunction> addsUp = factor -> table.eachRow()
                .allMatch(row -> Sums.shows(
                        table.cell(row, column), factor.applyAsDouble(row) * sum.applyAsDouble(row), others.size()));
        return addsUp.test(row -> 1)
                || columns.find(Role.QUANTITY).stream()
                        .anyMatch(lot -> addsUp.test(row -> table.cell(row, lot).magnitude()));
    }

    private double[] sample(int column) {
        return samples.computeIfAbsent(column, key -> table.cells(key)
                .limit(SAMPLE)
                .mapToDouble(Cell::magnitude)
                .toArray());
    }

    /** Of the numbers above 0; NaN if there are none. */
    private static double median(double[] values) {
        double[] sorted =
                DoubleStream.of(values).filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }
}
