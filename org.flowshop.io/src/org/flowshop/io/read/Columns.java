package org.flowshop.io.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flowshop.io.InputException;
import org.flowshop.solver.Spelling;

/** The role of each column of a table, as far as the options and the header's words decide it. */
final class Columns {
    private final Table table;
    private final Findings findings;
    private final Map<Integer, Role> roles = new TreeMap<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final Set<Integer> forced = new HashSet<>();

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
        for (int column : open()) {
            requireOneUnit(column);
            Optional<Role> role = Words.attribute(Title.of(table.title(column)).name());
            if (role.isPresent()) {
                assignAttribute(column, role.get());
            }
        }
    }

    /** Leaving out a column that says "min" for one job and "h" for the next would falsify the times. */
    private void requireOneUnit(int column) throws InputException {
        if (Words.key(table.title(column)).matches("(time )?(units?|uom|einheit)")
                && table.column(column).stream()
                                .distinct()
                                .map(Unit::named)
                                .flatMap(Optional::stream)
                                .distinct()
                                .count()
                        > 1) {
            throw findings.failure(
                    table.header().get(column),
                    "the rows have different units; write each beside its time, as in 2 h, and remove this "
                            + table.noun());
        }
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

    private void assignAttribute(int column, Role role) throws InputException {
        boolean isDate = role == Role.DUE || role == Role.RELEASE;
        if (isDate && table.isText(column) && table.column(column).stream().anyMatch(Written::isDate)) {
            leaveOut(column, "as calendar dates (to use them, give the working time from the start of the schedule)");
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
        } else if (find(role).isPresent()) {
            throw findings.failure(
                    table.header().get(column),
                    "both " + table.label(find(role).getAsInt()) + " and " + table.label(column) + " could hold the "
                            + role.meaning()
                            + "; leave one out with --ignore-column NAME, or make it a machine with --machine-column NAME");
        } else {
            roles.put(column, role);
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
