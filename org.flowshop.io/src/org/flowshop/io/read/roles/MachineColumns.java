package org.flowshop.io.read.roles;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.roles.FuzzyColumns.Group;
import org.flowshop.io.read.table.Table;

/** Decides which of the columns that have no other role are machines, in a table with a row per job. */
public record MachineColumns(Table table, Columns columns, Findings findings) {
    private static final Pattern VOLUME_OF = Pattern.compile("(?:volume|vol) (.+)|(.+) (?:volume|vol)");
    private static final Pattern PLANNED = Pattern.compile("(.+) (?:start|begin|finish|end)|(?:start|finish|end) (.+)");
    private static final Pattern RATE = Pattern.compile(
            "(?i).*(?:\\b(?:pcs|pieces|parts|units|stk|qty)\\.? ?(?:/|per) ?(?:h|hr|hour|min|minute|std|day)\\b|\\bper hour\\b|\\buph\\b).*");
    private static final Pattern SHORT_DATE = Pattern.compile("[0-3]?\\d[/-][0-3]?\\d[/-][23]\\d");

    /** No time has more digits than these, if all of its column have as many. */
    private static final int LONGEST_TIME = 6;

    /** The key of the machine that a title such as "Volume Cut" names. */
    public static Optional<String> volumeOf(String title) {
        return inner(VOLUME_OF, title);
    }

    private static Optional<String> inner(Pattern form, String title) {
        Matcher parts = form.matcher(Term.key(title));
        return parts.matches() ? Optional.of(parts.group(parts.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    public List<Group> find() throws InputException {
        List<Group> groups = FuzzyColumns.of(table, columns.open());
        boolean hasNamed =
                groups.stream().anyMatch(group -> !group.title().name().isEmpty() && !table.isText(group.first()));
        for (Group group : groups.stream().filter(Group::isSpread).toList()) {
            for (int column : new TreeSet<>(group.columns())) {
                if (group.title().name().isEmpty() && hasNamed) {
                    columns.leaveOut(column, "as statistics");
                } else {
                    columns.assign(column, Role.MACHINE);
                }
            }
        }
        List<Integer> undecided = columns.open();
        Set<String> keys = table.eachColumn()
                .mapToObj(column -> Term.key(table.name(column)))
                .collect(Collectors.toSet());
        for (int column : undecided) {
            decide(column, table.name(column), keys);
        }
        if (columns.find(Role.MACHINE).isEmpty()) {
            throw findings.failure(
                    table.cell(0, 0),
                    "no " + table.noun() + " holds the times of a machine",
                    Choice.anyColumn(Role.MACHINE));
        }
        new ColumnShapes(table, columns).review(undecided);
        for (int column : columns.all(Role.MACHINE)) {
            if (column > 0 && table.hasHeader() && table.title(column).isEmpty() && !columns.isChosen(column)) {
                throw columns.failure(column, "has numbers but no name", Role.MACHINE, Role.IGNORE);
            }
        }
        return FuzzyColumns.of(table, columns.all(Role.MACHINE));
    }

    private void decide(int column, String title, Set<String> keys) throws InputException {
        if (volumeOf(title).isPresent()) {
            columns.assign(column, Role.VOLUME);
            return;
        }
        if (table.rows() > 2
                && table.cells(column).map(Cell::text).allMatch(Term.POINT::matches)
                && firstJobRepeats()) {
            throw findings.failure(
                    table.cell(0, column),
                    "a job's estimates stand in several rows; give them columns, such as Cut min, Cut likely and Cut max");
        }
        Optional<String> rival = rivalMeaning(column, title).filter(any -> !table.isText(column));
        if (rival.isPresent()) {
            throw columns.failure(column, "could be a machine, or " + rival.get(), Role.MACHINE, Role.IGNORE);
        }
        Optional<String> why = inner(PLANNED, title)
                .filter(keys::contains)
                .map(machine -> "as an earlier schedule")
                .or(() -> whyNoMachine(column, title));
        if (why.isPresent() && columns.mayBeNote(column)) {
            columns.assign(column, Role.NOTE);
        } else if (why.isPresent()) {
            columns.leaveOut(column, why.get());
        } else if (!Term.any(title, Term.MACHINE_LABEL, Term.STATION) && holdsDatesOrCodes(column)) {
            columns.guess(column, Role.IGNORE, "it seems to hold dates or codes", Role.MACHINE, Role.DUE);
        } else {
            columns.assign(column, Role.MACHINE);
        }
    }

    private boolean firstJobRepeats() {
        return columns.find(Role.NAME).stream()
                .anyMatch(names -> table.text(0, names).equals(table.text(1, names)));
    }

    /** What else a column may be, if taking it either way could be wrong. */
    private Optional<String> rivalMeaning(int column, String title) {
        String key = Term.key(title);
        if (Term.SETUPS.matches(title) && key.matches(".*\\p{L}{2} \\p{L}.*")) {
            return Optional.of("setups, which belong on a sheet of their own");
        }
        if (title.length() < 200 && RATE.matcher(title).matches() && !Term.UNRELATED.matches(title)) {
            return Optional.of("a rate, which must be given as the time per piece");
        }
        boolean isBeforeTime = Term.MACHINE_LABEL.matches(title)
                && Term.key(table.title(column + 1)).matches("(?:time|duration) ?" + key.replaceAll("\\D", ""));
        return isBeforeTime ? Optional.of("the number of one whose time follows") : Optional.empty();
    }

    private Optional<String> whyNoMachine(int column, String title) {
        if (table.cells(column).allMatch(Cell::isEmpty)) {
            return Optional.of("as empty");
        }
        if (column == 0 && title.isEmpty() && columns.find(Role.NAME).isPresent() && table.hasHeader()) {
            return Optional.of("as an index");
        }
        if (Term.any(title, Term.TOTAL, Term.PERHAPS_TOTAL)) {
            return Optional.of("as totals");
        }
        boolean isLabel = Term.MACHINE_LABEL.matches(title);
        boolean isUnrelated = !isLabel && (Term.UNRELATED.matches(title) || NameColumn.isHeader(title));
        if (table.isText(column)) {
            // Times among the words show a machine with bad cells, which must be reported.
            boolean hasTimes = isLabel || table.column(column).stream().anyMatch(MachineColumns::resemblesTime);
            return hasTimes && !isUnrelated ? Optional.empty() : Optional.of("as text");
        }
        return isUnrelated ? Optional.of("as no times") : Optional.empty();
    }

    private static boolean resemblesTime(String text) {
        return NumberLiteral.of(text).isPresent()
                || text.matches("[~<>]?\\d[\\d.,]*+ ?\\p{L}{1,4}+\\.?") && !NumberLiteral.isMeasure(text);
    }

    /** Whether 3/12/24 is a date here, and not a fuzzy time; or whether numbers are too long for times. */
    private boolean holdsDatesOrCodes(int column) {
        String first = table.text(0, column);
        IntPredicate isAlike = other -> other != column
                && columns.mayBeMachine(other)
                && form(table.text(0, other)).equals(form(first));
        if (first.length() < LONGEST_TIME || table.eachColumn().anyMatch(isAlike)) {
            return false;
        }
        List<String> texts = table.filled(column);
        boolean areCodes = first.length() > LONGEST_TIME
                && texts.stream().allMatch(text -> text.length() == first.length() && NumberLiteral.isWhole(text));
        boolean areDates = texts.stream().allMatch(SHORT_DATE.asMatchPredicate()) && haveFewYears(texts);
        return texts.size() > 1 && (areCodes || areDates);
    }

    private static boolean haveFewYears(List<String> dates) {
        return dates.stream()
                        .map(date -> date.substring(date.length() - 2))
                        .distinct()
                        .count()
                <= 1 + dates.size() / 5;
    }

    private static String form(String text) {
        return text.replaceAll("\\d{1,5}", "0");
    }
}
