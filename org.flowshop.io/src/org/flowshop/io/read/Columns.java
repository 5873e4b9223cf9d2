package org.flowshop.io.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Spelling;

/** The role of each column of a table, as far as the options and the header's words decide it. */
final class Columns {
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)[(\\[](?:ms|weeks?|wks?|shifts?|months?)[)\\]]$");

    private final Table table;
    private final Findings findings;
    private final Map<Integer, Role> roles = new TreeMap<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final Set<Integer> forced = new HashSet<>();
    private final OptionalInt unitColumn;
    private final Map<String, Optional<Unit>> units = new HashMap<>();

    Columns(Table table, ReadOptions options, Findings findings) throws InputException {
        this.table = table;
        this.findings = findings;
        for (String name : options.ignoredColumns()) {
            named(name).forEach(column -> leaveOut(column, "as asked"));
        }
        for (String name : options.machineColumns()) {
            forced.addAll(named(name));
        }
        forced.forEach(column -> roles.putIfAbsent(column, Role.MACHINE));
        boolean hasSymbols =
                table.header().stream().anyMatch(cell -> cell.text().matches("[pPmM]_?1_?j?"));
        for (int column : open()) {
            String title = table.title(column);
            Optional<Role> role = AttributeWords.role(title)
                    .or(() -> AttributeWords.symbol(title).filter(any -> hasSymbols))
                    .or(() -> Optional.of(Role.DUE)
                            .filter(due -> AttributeWords.isDueIfDates(title)
                                    && find(due).isEmpty()
                                    && table.isText(column)
                                    && DateColumn.isOne(table.column(column), options.dates())));
            requireKnownUnit(column, role);
            if (holdsUnits(table, column)) {
                roles.put(column, Role.UNIT);
            } else if (role.isPresent()) {
                assignAttribute(column, role.get(), options.dates());
            }
        }
        unitColumn = find(Role.UNIT);
    }

    /** A unit that cannot be converted does no harm only if all times have it. */
    private void requireKnownUnit(int column, Optional<Role> role) throws InputException {
        Matcher odd = OTHER_UNIT.matcher(table.title(column));
        if (odd.find()
                && !Words.isUnrelated(table.title(column).substring(0, odd.start()))
                && (table.header().stream()
                                .anyMatch(cell -> Title.of(cell.text()).unit().isPresent())
                        || role.isPresent()
                                && table.header().stream()
                                                .filter(cell -> cell.text().endsWith(odd.group()))
                                                .count()
                                        == 1)) {
            throw findings.failure(
                    table.header().get(column),
                    "the unit " + odd.group()
                            + " cannot be converted to that of the other times; use s, min, h or d, or pass --ignore-column");
        }
    }

    /** Whether a column says "min" for one row and "h" for the next. */
    static boolean holdsUnits(Table table, int column) {
        return Words.key(table.title(column)).matches("(time )?(units?|uom|einheit)|zeiteinheit")
                && table.column(column).stream().distinct().anyMatch(text -> Unit.named(text)
                        .isPresent());
    }

    /** The unit of a row's times under a title. */
    Optional<Unit> unit(Table rows, int row, Title title) {
        return unitColumn.isEmpty() || title.unit().isPresent()
                ? title.unit()
                : units.computeIfAbsent(rows.cell(row, unitColumn.getAsInt()).text(), Unit::named);
    }

    private List<Integer> named(String name) throws InputException {
        List<Integer> all = IntStream.range(0, table.columns()).boxed().toList();
        String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
        List<Integer> found = all.stream()
                .filter(i -> table.title(i).equalsIgnoreCase(wanted)
                        || Title.of(table.title(i)).name().equalsIgnoreCase(wanted))
                .toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(i -> wanted.equals(String.valueOf(table.number(i))))
                    .toList();
        }
        if (found.isEmpty()) {
            throw findings.failure(
                    table.header().get(0),
                    Spelling.unknown(
                            table.noun(), name, all.stream().map(table::label).toList()));
        }
        return found;
    }

    private void assignAttribute(int column, Role role, Dates dates) throws InputException {
        boolean needsStart =
                (role == Role.DUE || role == Role.RELEASE) && dates.start().isEmpty();
        if (needsStart && DateColumn.isOne(table.column(column), dates)) {
            // Due dates matter to some objectives only, but no schedule is right without the releases.
            if (role == Role.RELEASE) {
                throw findings.failure(
                        table.header().get(column),
                        PlainText.quoted(table.label(column)) + " holds calendar dates; " + DateColumn.ADVICE
                                + ", or leave it out with --ignore-column");
            }
            leaveOut(column, "as calendar dates; to use them, " + DateColumn.ADVICE);
            roles.put(column, Role.UNUSED_DUE);
        } else if (role == Role.WEIGHT && table.column(column).stream().anyMatch(NumberLiteral::isMeasure)) {
            leaveOut(column, "as masses");
        } else if (role == Role.QUANTITY
                && table.isText(column)
                && Words.key(table.title(column)).equals("units")) {
            leaveOut(column, "as text");
        } else if (role == Role.FAMILY
                && !table.isText(column)
                && Words.key(table.title(column)).matches("colou?r|farbe")) {
            // With numbers in it, it is the station that colours.
            roles.put(column, Role.MACHINE);
        } else if (role == Role.FAMILY && find(role).isPresent()) {
            boolean better = Words.key(table.title(column)).contains("famil");
            leaveOut(better ? find(role).getAsInt() : column, "as a second grouping");
            roles.putIfAbsent(column, role);
        } else if (find(role).isPresent()
                || role == Role.DUE && find(Role.UNUSED_DUE).isPresent() && DateColumn.mayBeOne(table.column(column))) {
            throw findings.failure(
                    table.header().get(column),
                    "both "
                            + table.label(find(role)
                                    .orElseGet(() -> find(Role.UNUSED_DUE).orElseThrow())) + " and "
                            + table.label(column) + " could hold the "
                            + role.meaning()
                            + "; leave one out with --ignore-column NAME, or make it a machine with --machine-column NAME");
        } else {
            roles.put(column, role);
            if (needsStart && DateColumn.mayBeOne(table.column(column))) {
                findings.note("read " + table.label(column)
                        + " as time since the start; for times of day or a spreadsheet's dates, " + DateColumn.ADVICE);
            }
        }
    }

    /** The columns that have no role yet. */
    List<Integer> open() {
        return IntStream.range(0, table.columns())
                .filter(column -> !roles.containsKey(column))
                .boxed()
                .toList();
    }

    List<Integer> all(Role role) {
        return roles.keySet().stream()
                .filter(column -> roles.get(column) == role)
                .toList();
    }

    OptionalInt find(Role role) {
        return all(role).stream().mapToInt(Integer::intValue).findFirst();
    }

    boolean mayBeMachine(int column) {
        return roles.getOrDefault(column, Role.MACHINE) == Role.MACHINE;
    }

    boolean isForced(int column) {
        return forced.contains(column);
    }

    void assign(int column, Role role) {
        roles.put(column, role);
    }

    void leaveOut(int column, String why) {
        roles.put(column, Role.LEFT_OUT);
        leftOut.computeIfAbsent(why, key -> new ArrayList<>()).add(table.label(column));
    }

    /** Tells the user what became of the columns that are no machines. */
    List<Reading.Use> report() {
        List<String> used = new ArrayList<>();
        for (Role role : Role.values()) {
            if (role.isAttribute() && find(role).isPresent()) {
                used.add(Findings.listed(all(role).stream().map(table::label).toList()) + " as " + role.meaning());
            }
        }
        if (!used.isEmpty()) {
            findings.note("read " + String.join("; ", used));
        }
        leftOut.forEach((why, labels) -> findings.note(
                "left out " + table.noun() + (labels.size() > 1 ? "s " : " ") + Findings.listed(labels) + " " + why));
        return roles.entrySet().stream()
                .map(entry -> new Reading.Use(table.label(entry.getKey()), entry.getValue()))
                .toList();
    }
}
