package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns that together hold one machine's fuzzy times, such as "Cut min", "Cut likely" and "Cut max". */
final class FuzzyColumns {
    private static final List<String> POINTS = List.of(
            "min|minimum|optimistic|opt|low|lower|lo|best|best case|least|shortest",
            "most likely|likely|ml|mode|modal|mid|middle|typical|normal|nominal|expected|avg|mean|med|probable",
            "max|maximum|pessimistic|pess|high|upper|hi|worst|worst case|longest");
    private static final String ANY_POINT = String.join("|", POINTS);
    private static final Pattern POINT_LAST = Pattern.compile("(.*?)[\\s_.,:(\\[-]*+(?<!\\p{L}(?=\\p{Ll}))((?i)"
            + ANY_POINT.replace(" ", "[ _]?") + ")(?i:[ _]time)?[)\\]]?");
    private static final Pattern POINT_FIRST =
            Pattern.compile("((?i)" + ANY_POINT.replace(" ", "[ _]?") + ")[\\s_.,:-]++(.+)");
    private static final Pattern LETTERED = Pattern.compile("(.*\\d|.+(?=_))[ _.]?([a-d])");

    /** The columns of one machine: one for a crisp time or a fuzzy one in a cell, else one per point in rising order. */
    record Group(Title title, List<Integer> columns) {}

    private record Point(String machine, int rank, int column, Optional<Unit> unit) {}

    private FuzzyColumns() {}

    static boolean isPoint(String text) {
        return Words.key(text).matches(ANY_POINT);
    }

    /** The groups that the columns form, in the order of their first columns. */
    static List<Group> of(Table table, List<Integer> columns) {
        Map<String, List<Point>> byMachine = new LinkedHashMap<>();
        for (int column : columns) {
            point(table.title(column), column).ifPresent(point -> byMachine
                    .computeIfAbsent(Words.key(point.machine()), key -> new ArrayList<>())
                    .add(point));
        }
        Map<Integer, Group> groups = new TreeMap<>();
        Set<Integer> grouped = new HashSet<>();
        for (List<Point> points : byMachine.values()) {
            List<Point> rising =
                    points.stream().sorted(Comparator.comparingInt(Point::rank)).toList();
            String ranks =
                    rising.stream().map(point -> String.valueOf(point.rank())).collect(Collectors.joining());
            if (ranks.matches("01?2|3456?")) {
                List<Integer> own = rising.stream().map(Point::column).toList();
                Title title = Title.of(rising.get(rising.size() - 1).machine());
                groups.put(
                        Collections.min(own),
                        new Group(
                                new Title(
                                        title.name(),
                                        rising.get(rising.size() - 1).unit().or(title::unit)),
                                own));
                grouped.addAll(own);
            }
        }
        columns.stream()
                .filter(column -> !grouped.contains(column))
                .forEach(column -> groups.put(column, new Group(Title.of(table.title(column)), List.of(column))));
        return List.copyOf(groups.values());
    }

    /** "Cut (min)" may be a least time or minutes; only a "Cut (max)" beside it tells. */
    private static Optional<Point> point(String header, int column) {
        if (header.length() > 200) {
            return Optional.empty();
        }
        Title title = Title.of(header);
        return spelled(title.name(), column, title.unit()).or(() -> spelled(header, column, Optional.empty()));
    }

    private static Optional<Point> spelled(String text, int column, Optional<Unit> unit) {
        Matcher last = POINT_LAST.matcher(text);
        if (last.matches()) {
            return Optional.of(new Point(last.group(1), rank(last.group(2)), column, unit));
        }
        Matcher first = POINT_FIRST.matcher(text);
        if (first.matches()) {
            return Optional.of(new Point(first.group(2), rank(first.group(1)), column, unit));
        }
        Matcher lettered = LETTERED.matcher(text);
        return lettered.matches()
                ? Optional.of(new Point(lettered.group(1), 3 + lettered.group(2).charAt(0) - 'a', column, unit))
                : Optional.empty();
    }

    private static int rank(String word) {
        String bare = word.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
        return IntStream.range(0, POINTS.size())
                .filter(i -> bare.matches(POINTS.get(i).replace(" ", "")))
                .findFirst()
                .orElse(1);
    }
}
