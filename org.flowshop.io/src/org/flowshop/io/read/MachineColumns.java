package org.flowshop.io.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.FuzzyColumns.Group;

/** Decides which of the columns that have no other role are machines, in a table with a row per job. */
final class MachineColumns {
    private static final Pattern VOLUME_OF = Pattern.compile("(?:volume|vol) (.+)|(.+) (?:volume|vol)");
    private static final Pattern PLANNED = Pattern.compile("(.+) (?:start|begin|finish|end)|(?:start|finish|end) (.+)");
    private static final Pattern RATE = Pattern.compile(
            "(?i).*(?:\\b(?:pcs|pieces|parts|units|stk|qty)\\.? ?(?:/|per) ?(?:h|hr|hour|min|minute|std|day)\\b|\\bper hour\\b|\\buph\\b).*");

    private final Table table;
    private final Columns columns;
    private final Findings findings;
    private final Set<String> keys;
    private final Map<String, Integer> volumes = new HashMap<>();

    MachineColumns(Table table, Columns columns, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.findings = findings;
        keys = table.header().stream()
                .map(cell -> Words.key(Title.of(cell.text()).name()))
                .collect(Collectors.toSet());
    }

    /** The columns such as "Volume Cut" that {@link #find} met, by the key of their machine's name. */
    Map<String, Integer> volumes() {
        return volumes;
    }

    List<Group> find() throws InputException {
        List<Group> groups = FuzzyColumns.of(table, columns.open());
        boolean hasNamed = groups.stream()
                .anyMatch(group -> !group.title().name().isEmpty()
                        && !table.isText(group.columns().get(0)));
        Set<Integer> points = new HashSet<>();
        for (Group group :
                groups.stream().filter(each -> each.columns().size() > 1).toList()) {
            points.addAll(group.columns());
            for (int column : Set.copyOf(group.columns())) {
                if (group.title().name().isEmpty() && hasNamed) {
                    columns.leaveOut(column, "as statistics");
                } else {
                    columns.assign(column, Role.MACHINE);
                }
            }
        }
        for (int column : columns.open()) {
            decide(column, Title.of(table.title(column)).name());
        }
        List<Integer> times = columns.all(Role.MACHINE);
        if (times.isEmpty()) {
            throw findings.failure(
                    table.cell(0, 0),
                    "no " + table.noun() + " holds the times of a machine; name one with --machine-column NAME");
        }
        Stream.of(times.get(times.size() - 1), times.get(0))
                .filter(column -> !columns.isForced(column)
                        && !Words.isMachineLabel(table.title(column))
                        && !Words.isStation(table.title(column))
                        && !points.contains(column))
                .filter(column -> holdsSums(column, times))
                .findFirst()
                .ifPresent(column -> columns.leaveOut(column, "as the sum of the others (--machine-column keeps it)"));
        for (int column : columns.all(Role.MACHINE)) {
            if (table.hasHeader() && table.title(column).isEmpty() && !columns.isForced(column) && column > 0) {
                throw findings.failure(
                        table.header().get(column),
                        table.noun() + " " + table.label(column)
                                + " has numbers but no name; name it, or pass --ignore-column " + table.label(column)
                                + " or --machine-column " + table.label(column));
            }
        }
        return FuzzyColumns.of(table, columns.all(Role.MACHINE));
    }

    private void decide(int column, String title) throws InputException {
        String key = Words.key(title);
        Matcher volume = VOLUME_OF.matcher(key);
        if (volume.matches()) {
            volumes.put(volume.group(1) == null ? volume.group(2) : volume.group(1), column);
            columns.assign(column, Role.VOLUME);
            return;
        }
        requireReadable(column);
        Optional<String> doubt = doubt(column, title, key).filter(any -> !table.isText(column));
        if (doubt.isPresent()) {
            throw findings.failure(
                    table.header().get(column),
                    PlainText.quoted(title) + " could be a machine, or " + doubt.get()
                            + "; settle it with --machine-column or --ignore-column");
        }
        whyNoMachine(column, title, key)
                .ifPresentOrElse(why -> columns.leaveOut(column, why), () -> columns.assign(column, Role.MACHINE));
    }

    private void requireReadable(int column) throws InputException {
        OptionalInt quantity = columns.find(Role.QUANTITY);
        if (quantity.isPresent()
                && Words.key(table.title(column)).matches(".* (?:per|min|mins|h|hrs|s|sec) (?:lot|batch|order)")) {
            throw findings.failure(
                    table.header().get(column),
                    "these times are for the whole lot, but a quantity would multiply them; pass --ignore-column "
                            + table.label(quantity.getAsInt()));
        }
        if (table.rows() > 2
                && IntStream.range(0, table.rows())
                        .allMatch(row ->
                                FuzzyColumns.isPoint(table.cell(row, column).text()))
                && columns.find(Role.NAME).stream().anyMatch(names -> table.cell(0, names)
                        .text()
                        .equals(table.cell(1, names).text()))) {
            throw findings.failure(
                    table.cell(0, column),
                    "a job's estimates stand in several rows; give them columns, such as Cut min, Cut likely and Cut max");
        }
    }

    /** Whether 3/12/24 is a date here, and not a fuzzy time; or whether numbers are too long for times. */
    private boolean holdsDatesOrCodes(int column) {
        String first = table.cell(0, column).text();
        if (first.length() < 6
                || IntStream.range(0, table.columns())
                        .anyMatch(other -> other != column
                                && columns.mayBeMachine(other)
                                && shape(table.cell(0, other).text()).equals(shape(first)))) {
            return false;
        }
        List<String> texts =
                table.column(column).stream().filter(text -> !text.isEmpty()).toList();
        return texts.size() > 1
                && (texts.stream()
                                .allMatch(text -> text.length() > 6
                                        && text.length() == first.length()
                                        && NumberLiteral.isWhole(text))
                        || texts.stream().allMatch(text -> text.matches("[0-3]?\\d[/-][0-3]?\\d[/-][23]\\d"))
                                && texts.stream()
                                                .map(text -> text.substring(text.length() - 2))
                                                .distinct()
                                                .count()
                                        <= 1 + texts.size() / 5);
    }

    private static String shape(String text) {
        return text.replaceAll("\\d{1,5}", "0");
    }

    /** What else a column may be, if taking it either way could be wrong. */
    private Optional<String> doubt(int column, String title, String key) {
        if (Words.mentionsSetups(title) && key.matches(".*\\p{L}{2} \\p{L}.*")) {
            return Optional.of("setups, which belong on a sheet of their own");
        }
        if (title.length() < 200 && RATE.matcher(title).matches() && !Words.isUnrelated(title)) {
            return Optional.of("a rate, which must be given as the time per piece");
        }
        boolean beforeTime = Words.isMachineLabel(title)
                && column + 1 < table.columns()
                && Words.key(table.title(column + 1)).matches("(?:time|duration) ?" + key.replaceAll("\\D", ""));
        return beforeTime ? Optional.of("the number of one whose time follows") : Optional.empty();
    }

    private Optional<String> whyNoMachine(int column, String title, String key) {
        if (IntStream.range(0, table.rows())
                .allMatch(row -> table.cell(row, column).isEmpty())) {
            return Optional.of("as empty");
        }
        if (column == 0 && title.isEmpty() && columns.find(Role.NAME).isPresent() && table.hasHeader()) {
            return Optional.of("as an index");
        }
        if (Totals.isLabel(title)) {
            return Optional.of("as totals");
        }
        if (!Words.isMachineLabel(title) && !Words.isStation(title) && holdsDatesOrCodes(column)) {
            return Optional.of("as dates or codes (--machine-column keeps it)");
        }
        Matcher planned = PLANNED.matcher(key);
        if (planned.matches() && keys.contains(planned.group(planned.group(1) == null ? 2 : 1))) {
            return Optional.of("as an earlier schedule");
        }
        if (table.isText(column)) {
            // Times among the words show a machine with bad cells, which must be reported.
            boolean hasTimes = Words.isMachineLabel(title)
                    || table.column(column).stream().anyMatch(MachineColumns::resemblesTime);
            return hasTimes && !Words.isUnrelated(title) && !NameColumn.isHeader(title)
                    ? Optional.empty()
                    : Optional.of("as text");
        }
        boolean unrelated = !Words.isMachineLabel(title) && (Words.isUnrelated(title) || NameColumn.isHeader(title));
        return unrelated ? Optional.of("as no times (--machine-column keeps one)") : Optional.empty();
    }

    private static boolean resemblesTime(String text) {
        return NumberLiteral.of(text).isPresent()
                || text.matches("[~<>]?\\d[\\d.,]*+ ?\\p{L}{1,4}+\\.?") && !NumberLiteral.isMeasure(text);
    }

    /** Whether a column is the sum of the others in every row, for a piece or for the lot. */
    private boolean holdsSums(int column, List<Integer> times) {
        List<Integer> others = times.stream().filter(other -> other != column).toList();
        OptionalInt quantity = columns.find(Role.QUANTITY);
        return others.size() > 1
                && IntStream.range(0, table.rows())
                                .filter(row -> Sums.roughly(table.cell(row, column)) > 0)
                                .limit(Sums.SURE)
                                .count()
                        == Sums.SURE
                && Stream.of(OptionalInt.empty(), quantity).anyMatch(lot -> IntStream.range(0, table.rows())
                        .allMatch(row -> Sums.addsUp(
                                others.stream().map(other -> table.cell(row, other)),
                                lot.isPresent() ? Sums.roughly(table.cell(row, lot.getAsInt())) : 1,
                                table.cell(row, column))));
    }
}
