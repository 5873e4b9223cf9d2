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
            "most likely|likely|ml|mode|modal|mid|middle|typical|normal|nominal|expected|avg|mean|med|most probable|probable|average|usual|realistic",
            "max|maximum|pessimistic|pess|high|upper|hi|worst|worst case|longest");
    private static final String ANY_POINT = String.join("|", POINTS);
    private static final Pattern POINT_LAST = Pattern.compile("(.*?)[\\s_.,:(\\[-]*+(?<!\\p{L}(?=\\p{Ll}))((?i)"
            + ANY_POINT.replace(" ", "[ _]?") + ")(?i:[ _]time)?[)\\]]?");
    private static final Pattern POINT_FIRST =
            Pattern.compile("((?i)" + ANY_POINT.replace(" ", "[ _]?") + ")[\\s_.,:-]++(.+)");
    private static final Pattern PERT =
            Pattern.compile("(?i)(|.{1,200}[ _])(?:a\n\\1m\n\\1b|o\n\\1m\n\\1p|l\n\\1m\n\\1[uh])");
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
            if (ranks.matches("01?2|12|3456?")) {
                List<Integer> own = rising.stream().map(Point::column).collect(Collectors.toCollection(ArrayList::new));
                if (ranks.equals("12")) {
                    own.add(0, own.get(0));
                } else if (ranks.equals("02")) {
                    middle(table, columns, rising).ifPresent(column -> own.add(1, column));
                }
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

    /** Beside a least and a most time, the likely one may go by the machine's name; between them, by any that starts so. */
    private static Optional<Integer> middle(Table table, List<Integer> columns, List<Point> ends) {
        String machine = Words.key(ends.get(0).machine());
        int least = ends.get(0).column();
        int most = ends.get(1).column();
        return IntStream.of(least + 1, least - 1, most + 1)
                .filter(column -> column != most && columns.contains(column))
                .filter(column -> {
                    String key = Words.key(Title.of(table.title(column)).name());
                    return point(table.title(column), column).isEmpty()
                            && !key.isEmpty()
                            && (key.equals(machine)
                                    || column == most - 1 && (machine.isEmpty() || key.startsWith(machine + " ")));
                })
                .boxed()
                .findFirst();
    }

    /** The titles with PERT's letters, such as "Cut a", "Cut m" and "Cut b", in words. */
    static List<String> spelledOut(List<String> titles) {
        List<String> spelled = new ArrayList<>(titles);
        for (int i = 0; i + 2 < titles.size(); i++) {
            Matcher three =
                    PERT.matcher(titles.get(i + 1).length() > 200 ? "" : String.join("\n", titles.subList(i, i + 3)));
            if (three.matches()) {
                for (int rank = 0; rank < 3; rank++) {
                    spelled.set(
                            i + rank,
                            three.group(1) + List.of("min", "likely", "max").get(rank));
                }
            }
        }
        return spelled;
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
