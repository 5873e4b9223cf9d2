package org.flowshop.io.read.roles;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Moment;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.report.SheetView;
import org.flowshop.io.read.table.Table;
import org.flowshop.solver.Spelling;

/** The role of each column of a table. At first, they are those that the user's choices and the header's words give. */
public final class Columns {
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)[(\\[](?:ms|weeks?|wks?|shifts?|months?)[)\\]]$");
    /** More columns of text than these would bury a work list. */
    private static final int MOST_NOTES = 12;

    private static final Map<String, Role> SYMBOLS = Map.of("d", Role.DUE, "r", Role.RELEASE, "w", Role.WEIGHT);

    private final Table table;
    private final Findings findings;
    private final boolean hasStart;
    private final Map<Integer, Role> roles = new TreeMap<>();
    private final Set<Integer> chosen = new HashSet<>();
    private final Set<Integer> guessed = new HashSet<>();
    private final Map<String, List<Integer>> leftOut = new LinkedHashMap<>();
    private final Map<String, Optional<Unit>> units = new HashMap<>();
    private final Set<String> shared = new HashSet<>();
    private final OptionalInt unitColumn;

    public Columns(Table table, ReadOptions options, Findings findings) throws InputException {
        this.table = table;
        this.findings = findings;
        hasStart = options.has(Setting.START);
        findings.view().uses().clear();
        findings.view().showJobs(table.eachRow().map(table::rowNumber), table.isTurned());
        Set<String> titles = new HashSet<>();
        table.header().stream()
                .map(Cell::text)
                .filter(title -> !titles.add(title))
                .forEach(shared::add);
        table.eachColumn().forEach(this::show);
        for (Choice choice : options.all(Setting.COLUMN)) {
            for (int column : named(choice.label())) {
                chosen.add(column);
                assign(column, choice.role());
            }
        }
        all(Role.IGNORE).forEach(column -> leaveOut(column, "as asked"));
        boolean hasSymbols = table.hasTitle(title -> title.matches("[pPmM]_?1_?j?"));
        for (int column : open()) {
            String title = table.title(column);
            Optional<Role> role = Role.ofHeader(title)
                    .or(() -> Optional.ofNullable(hasSymbols ? SYMBOLS.get(title.toLowerCase(Locale.ROOT)) : null));
            requireKnownUnit(column, role.isPresent());
            if (table.holdsUnits(column)) {
                assign(column, Role.UNIT);
            } else if (Term.DUE_WEEK.matches(title) && !holdsDates(column)) {
                guess(
                        column,
                        Role.IGNORE,
                        "it seems to number the weeks of the calendar, and a due date needs a day",
                        Role.DUE);
            } else if (role.isPresent()) {
                assignAttribute(column, role.get());
            }
        }
        findDueDates();
        requireOneEach();
        requireStart();
        if (options.get(Setting.TIMES_PER, Setting.TimesPer.class).equals(Optional.of(Setting.TimesPer.ORDER))) {
            all(Role.QUANTITY).forEach(column -> leaveOut(column, "as the times are per order"));
        }
        unitColumn = find(Role.UNIT);
    }

    private List<Integer> named(String name) throws InputException {
        String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
        List<Integer> found = table.columnsWhere(
                i -> table.title(i).equalsIgnoreCase(wanted) || table.name(i).equalsIgnoreCase(wanted));
        if (found.isEmpty()) {
            found = table.columnsWhere(i -> wanted.equals(String.valueOf(table.number(i))));
        }
        if (found.isEmpty()) {
            throw findings.failure(
                    table.header().get(0),
                    Spelling.unknown(
                            table.noun(),
                            name,
                            table.eachColumn().mapToObj(table::label).toList()));
        }
        return found;
    }

    /** A unit that cannot be converted does no harm only if all times have it. */
    private void requireKnownUnit(int column, boolean isAttribute) throws InputException {
        Matcher odd = OTHER_UNIT.matcher(table.title(column));
        if (odd.find() && !Term.UNRELATED.matches(table.title(column).substring(0, odd.start()))) {
            boolean isAlone = table.columnsWhere(other -> table.title(other).endsWith(odd.group()))
                            .size()
                    == 1;
            if (isAttribute && isAlone
                    || table.hasTitle(title -> Title.of(title).unit().isPresent())) {
                throw failure(
                        column,
                        "has a unit that cannot be converted to that of the other times, as s, min, h and d can",
                        Role.IGNORE);
            }
        }
    }

    private void assignAttribute(int column, Role role) {
        String title = table.title(column);
        OptionalInt earlier = find(role);
        if (earlier.isPresent() && isChosen(earlier.getAsInt())) {
            leaveOut(column, "as another holds the " + role.meaning());
        } else if (role == Role.WEIGHT && table.column(column).stream().anyMatch(NumberLiteral::isMeasure)) {
            leaveOut(column, "as masses");
        } else if (role == Role.QUANTITY && table.isText(column) && Term.UNIT_HEADER.matches(title)) {
            leaveOut(column, "as text");
        } else if (role == Role.FAMILY && !table.isText(column) && Term.COLOUR.matches(title)) {
            // With numbers in it, it is the station that colours.
            assign(column, Role.MACHINE);
        } else if (role == Role.FAMILY && earlier.isPresent()) {
            assign(column, role);
            leaveOut(Term.FAMILY_PROPER.matches(title) ? earlier.getAsInt() : column, "as a second grouping");
        } else {
            assign(column, role);
        }
    }

    /** Calendar dates under an unknown header may be due dates. Who gives a start means to use some. */
    private void findDueDates() {
        List<Integer> dated = open().stream()
                .filter(column -> find(Role.DUE).isEmpty() && column > 0 && table.isText(column) && holdsDates(column))
                .toList();
        dated.stream()
                .filter(column -> Term.PERHAPS_DUE.matches(table.title(column)))
                .limit(1)
                .forEach(column -> assign(column, Role.DUE));
        if (hasStart && find(Role.DUE).isEmpty()) {
            List<Integer> likely = dated.stream()
                    .filter(column -> !Term.PAST_DATE.matches(table.title(column)))
                    .toList();
            if (likely.size() == 1) {
                guess(
                        likely.get(0),
                        Role.DUE,
                        "it holds dates and no header names due dates",
                        Role.RELEASE,
                        Role.IGNORE);
            } else {
                dated.forEach(column -> guess(
                        column, Role.IGNORE, "its header does not say what its dates are", Role.DUE, Role.RELEASE));
            }
        }
    }

    private void requireOneEach() throws InputException {
        for (Role role : EnumSet.complementOf(
                EnumSet.of(Role.MACHINE, Role.IGNORE, Role.NAME, Role.TIME, Role.UNIT, Role.NOTE))) {
            List<Integer> rivals = new ArrayList<>(all(role));
            if (role == Role.DUE && !hasStart && rivals.stream().anyMatch(column -> !mayHoldDates(column))) {
                rivals.removeIf(this::holdsDates);
            }
            if (rivals.size() > 1) {
                throw findings.failure(
                        table.header().get(rivals.get(1)),
                        "both " + table.label(rivals.get(0)) + " and " + table.label(rivals.get(1)) + " could hold the "
                                + role.meaning(),
                        table.choice(rivals.get(0), Role.IGNORE),
                        table.choice(rivals.get(1), Role.IGNORE),
                        table.choice(rivals.get(1), Role.MACHINE));
            }
        }
    }

    /** Due dates matter to some objectives only, but no schedule is right without the releases. */
    private void requireStart() throws InputException {
        for (int column : table.columnsWhere(each -> !hasStart && (is(each, Role.DUE) || is(each, Role.RELEASE)))) {
            if (holdsDates(column) && is(column, Role.RELEASE)) {
                throw findings.failure(
                        table.header().get(column),
                        subject(column) + " holds calendar dates, which need the start of the schedule",
                        Setting.START.open(),
                        table.choice(column, Role.IGNORE));
            }
            if (holdsDates(column)) {
                roles.put(column, Role.IGNORE);
                findings.missDueDates();
                findings.note(
                        "left out " + table.noun() + " " + table.label(column)
                                + " as calendar dates, which need the start of the schedule",
                        Setting.START.open());
            } else if (mayHoldDates(column)) {
                findings.note(
                        "read " + table.label(column)
                                + " as time since the start, not as times of day or a spreadsheet's dates",
                        Setting.START.open());
            }
        }
    }

    public boolean holdsDates(int column) {
        return Moment.areAll(table.column(column), hasStart);
    }

    private boolean mayHoldDates(int column) {
        return Moment.areAll(table.column(column), true);
    }

    /** The unit of a row's times under a title. */
    public Optional<Unit> unit(Table rows, int row, Title title) {
        return unitColumn.isEmpty() || title.unit().isPresent()
                ? title.unit()
                : units.computeIfAbsent(rows.text(row, unitColumn.getAsInt()), Unit::named);
    }

    /** The columns that have no role yet. */
    public List<Integer> open() {
        return table.columnsWhere(column -> !roles.containsKey(column));
    }

    public List<Integer> all(Role role) {
        return table.columnsWhere(column -> is(column, role));
    }

    public OptionalInt find(Role role) {
        return table.eachColumn().filter(column -> is(column, role)).findFirst();
    }

    public boolean is(int column, Role role) {
        return roles.get(column) == role;
    }

    /** Whether a column that is no machine holds words or codes under a title. */
    public boolean mayBeNote(int column) {
        String title = table.title(column);
        return !title.isEmpty()
                && all(Role.NOTE).size() < MOST_NOTES
                && !table.filled(column).isEmpty()
                && (table.isText(column) || Term.any(title, Term.JOB_HEADER, Term.IDENTIFIER));
    }

    boolean mayBeMachine(int column) {
        return roles.getOrDefault(column, Role.MACHINE) == Role.MACHINE;
    }

    public boolean isChosen(int column) {
        return chosen.contains(column);
    }

    /** Whether the user has chosen its role, or has been warned of it. */
    public boolean isSettled(int column) {
        return isChosen(column) || guessed.contains(column);
    }

    public void assign(int column, Role role) {
        roles.put(column, role);
        show(column);
    }

    private void show(int column) {
        findings.view()
                .uses()
                .put(
                        table.number(column),
                        new SheetView.Use(
                                shared.contains(table.title(column))
                                        ? String.valueOf(table.number(column))
                                        : table.label(column),
                                Optional.ofNullable(roles.get(column))));
    }

    public void leaveOut(int column, String why) {
        assign(column, Role.IGNORE);
        leftOut.computeIfAbsent(why, key -> new ArrayList<>()).add(column);
    }

    /** Gives a role that rests on a guess, and warns of it. */
    public void guess(int column, Role role, String evidence, Role... others) {
        assign(column, role);
        guessed.add(column);
        leftOut.values().forEach(columns -> columns.remove(Integer.valueOf(column)));
        String reading =
                switch (role) {
                    case IGNORE -> "left out " + subject(column) + ", as ";
                    case MACHINE -> "read " + subject(column) + " as a machine, although ";
                    default -> "read " + subject(column) + " as " + role.meaning() + ": ";
                };
        findings.warn(
                table.header().get(column),
                reading + evidence,
                choices(column, Stream.concat(Stream.of(role), Stream.of(others))));
    }

    /** The error for a column that one of some roles would settle. */
    public InputException failure(int column, String predicate, Role... remedies) {
        return findings.failure(
                table.header().get(column), subject(column) + " " + predicate, choices(column, Stream.of(remedies)));
    }

    private Choice[] choices(int column, Stream<Role> offered) {
        return offered.map(role -> table.choice(column, role)).toArray(Choice[]::new);
    }

    private String subject(int column) {
        return table.noun() + " "
                + (table.title(column).isEmpty() ? table.label(column) : PlainText.quoted(table.title(column)));
    }

    /** Tells the user what became of the columns that are no machines. */
    public void report() {
        List<String> used = Stream.of(Role.values())
                .filter(role ->
                        (role.isAttribute() || role == Role.NOTE) && find(role).isPresent())
                .map(role -> Findings.listed(labels(all(role))) + " as " + role.meaning())
                .toList();
        if (!used.isEmpty()) {
            findings.note("read " + String.join("; ", used));
        }
        leftOut.values().removeIf(List::isEmpty);
        leftOut.forEach((why, columns) ->
                findings.note("left out " + Findings.listed(table.noun(), labels(columns)) + " " + why));
    }

    private List<String> labels(List<Integer> columns) {
        return columns.stream().map(table::label).toList();
    }
}
