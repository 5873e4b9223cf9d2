package org.flowshop.io.read.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.table.Table;

/** Finds the columns that together hold one machine's fuzzy times, such as "Cut min", "Cut likely" and "Cut max". */
public final class FuzzyColumns {

    private static final String ANY_POINT = "((?i)" + Term.POINT.expression().replace(" ?", "[ _]?") + ")";
    private static final Pattern POINT_LAST =
            Pattern.compile("(.*?)[\\s_.,:(\\[-]*+(?<!\\p{L}(?=\\p{Ll}))" + ANY_POINT + "(?i:[ _]time)?[)\\]]?");
    private static final Pattern POINT_FIRST = Pattern.compile(ANY_POINT + "[\\s_.,:-]++(.+)");
    private static final Pattern LETTERED = Pattern.compile("(.*\\d|.+(?=_))[ _.]?([a-d])");

    /** The ranks that make a fuzzy time: 0 to 2 are the points in words, and 3 to 6 the letters a to d. */
    private static final Pattern COMPLETE = Pattern.compile("01?2|12|3456?");

    private static final int LONGEST_TITLE = 200;

    /** The columns of one machine: one for a crisp time or a fuzzy one in a cell, else one per point in rising order. */
    public record Group(Title title, List<Integer> columns) {
        static Group of(Table table, int column) {
            return new Group(Title.of(table.title(column)), List.of(column));
        }

        public int first() {
            return columns.get(0);
        }

        public boolean isSpread() {
            return columns.size() > 1;
        }

        public List<Cell> cells(Table table, int row) {
            return columns.stream().map(column -> table.cell(row, column)).toList();
        }
    }

    private record Point(String machine, int rank, int column, Optional<Unit> unit) {}

    private FuzzyColumns() {}

    /** The groups that the columns form, in the order of their first columns. */
    static List<Group> of(Table table, List<Integer> columns) {
        Map<Integer, Group> groups = new TreeMap<>();
        columns.forEach(column -> groups.put(column, Group.of(table, column)));
        Map<String, List<Point>> byMachine = columns.stream()
                .flatMap(column -> point(table.title(column), column).stream())
                .sorted(Comparator.comparingInt(Point::rank))
                .collect(Collectors.groupingBy(point -> Term.key(point.machine())));
        for (List<Point> rising : byMachine.values()) {
            String ranks =
                    rising.stream().map(point -> String.valueOf(point.rank())).collect(Collectors.joining());
            if (COMPLETE.matcher(ranks).matches()) {
                List<Integer> own =
                        new ArrayList<>(rising.stream().map(Point::column).toList());
                if (ranks.equals("12")) {
                    own.add(0, own.get(0));
                } else if (ranks.equals("02")) {
                    middle(table, columns, rising).ifPresent(column -> own.add(1, column));
                }
                Point most = rising.get(rising.size() - 1);
                Title title = Title.of(most.machine());
                own.forEach(groups::remove);
                groups.put(
                        Collections.min(own),
                        new Group(new Title(title.name(), most.unit().or(title::unit)), own));
            }
        }
        return List.copyOf(groups.values());
    }

    /** Beside a least and a most time, the likely one may go by the machine's name; between them, by any that starts so. */
    private static OptionalInt middle(Table table, List<Integer> columns, List<Point> ends) {
        String machine = Term.key(ends.get(0).machine());
        int least = ends.get(0).column();
        int most = ends.get(1).column();
        return IntStream.of(least + 1, least - 1, most + 1)
                .filter(column -> column != most
                        && columns.contains(column)
                        && point(table.title(column), column).isEmpty())
                .filter(column -> {
                    String key = Term.key(table.name(column));
                    boolean startsSo = machine.isEmpty() || key.startsWith(machine + " ");
                    return !key.isEmpty() && (key.equals(machine) || column == most - 1 && startsSo);
                })
                .findFirst();
    }

    /** "Cut (min)" may be a least time or minutes; only a "Cut (max)" beside it tells. */
    private static Optional<Point> point(String header, int column) {
        if (header.length() > LONGEST_TITLE) {
            return Optional.empty();
        }
        Title title = Title.of(header);
        return spelled(title.name(), column, title.unit()).or(() -> spelled(header, column, Optional.empty()));
    }

    private static Optional<Point> spelled(String text, int column, Optional<Unit> unit) {
        Matcher parts = POINT_LAST.matcher(text);
        if (parts.matches()) {
            return Optional.of(new Point(parts.group(1), rank(parts.group(2)), column, unit));
        }
        if (parts.usePattern(POINT_FIRST).matches()) {
            return Optional.of(new Point(parts.group(2), rank(parts.group(1)), column, unit));
        }
        return parts.usePattern(LETTERED).matches()
                ? Optional.of(new Point(parts.group(1), 3 + parts.group(2).charAt(0) - 'a', column, unit))
                : Optional.empty();
    }

    private static int rank(String word) {
        return Term.POINT.rank(word);
    }
}
