package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.Workbook.Sheet;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Spelling;

/**
 * Reads a sheet of setups. It is a list with columns From and To, and then Machine and Time or a column per machine; or
 * it has matrices from a row's family to a column's, each named after its machine.
 */
final class SetupSheet {
    /** A setup as the sheet states it. Without a machine, it holds on all. */
    private record Entry(OptionalInt machine, Cell from, Cell to, Cell time, Optional<Unit> unit) {}

    private final Sheet sheet;
    private final Shop shop;
    private final Findings findings;
    private final List<Entry> entries = new ArrayList<>();

    private SetupSheet(String source, Sheet sheet, Shop shop) {
        this.sheet = sheet;
        this.shop = shop;
        findings = new Findings(source, sheet.name());
    }

    static boolean isOne(Sheet sheet) {
        return Words.mentionsSetups(sheet.name())
                || sheet.grid().rows().stream().limit(10).anyMatch(SetupSheet::isListHeader);
    }

    /** The reading with the setups of the sheets. */
    static Reading apply(String source, List<Sheet> sheets, Reading reading, ReadOptions options)
            throws InputException {
        Shop shop = reading.shop();
        List<String> notes = new ArrayList<>(reading.notes());
        for (Sheet sheet : sheets) {
            SetupSheet reader = new SetupSheet(source, sheet, shop);
            shop = reader.read(options);
            notes.addAll(reader.findings.notes());
        }
        return new Reading(shop, notes, reading.columns());
    }

    private static OptionalInt column(Row header, Predicate<String> isTitle) {
        return IntStream.range(0, header.width())
                .filter(i -> isTitle.test(header.text(i)))
                .findFirst();
    }

    private static boolean isListHeader(Row row) {
        return row.width() < 2 * Limits.MACHINES
                && column(row, Words::isFrom).isPresent()
                && column(row, Words::isTo).isPresent();
    }

    private Shop read(ReadOptions options) throws InputException {
        List<Row> rows = sheet.grid().rows();
        OptionalInt list = IntStream.range(0, Math.min(10, rows.size()))
                .filter(i -> isListHeader(rows.get(i)))
                .findFirst();
        if (list.isPresent()) {
            readList(rows.get(list.getAsInt()), rows.subList(list.getAsInt() + 1, rows.size()));
        } else {
            readMatrices(rows);
        }
        findings.requireNoErrors();
        Set<String> families = shop.jobs().stream().map(Job::setupFamily).collect(Collectors.toSet());
        Map<String, String> byKey = families.stream()
                .collect(Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name, (a, b) -> a));
        UnaryOperator<String> spelled =
                name -> families.contains(name) ? name : byKey.getOrDefault(name.toLowerCase(Locale.ROOT), name);
        List<String> named = entries.stream()
                .flatMap(entry -> Stream.of(entry.from(), entry.to()))
                .flatMap(cell -> family(cell).stream())
                .map(spelled)
                .distinct()
                .toList();
        List<String> unknown =
                named.stream().filter(name -> !families.contains(name)).toList();
        if (entries.isEmpty() || !named.isEmpty() && unknown.size() == named.size()) {
            throw findings.failure(
                    rows.get(0).first(),
                    "found no setups between the jobs' families here; give the sheet the columns Machine, From, To and Time,"
                            + " and the jobs a column Family, or hide the sheet");
        }
        findings.note("read setups from sheet " + sheet.name()
                + (entries.stream().anyMatch(entry -> entry.machine().isEmpty())
                        ? ", for every machine as it names none"
                        : "")
                + (unknown.isEmpty() ? "" : "; no job is of the family " + Findings.listed(unknown)));
        return withSetups(options, spelled);
    }

    private Shop withSetups(ReadOptions options, UnaryOperator<String> spelled) throws InputException {
        Optional<Unit> unit = Unit.named(shop.unit());
        Amounts amounts = new Amounts(sheet.grid(), options.withUnit(unit), findings);
        entries.forEach(entry -> amounts.observeTime(entry.time(), entry.unit()));
        amounts.settleUnit();
        Cell start = entries.get(0).time();
        if (unit.isEmpty()) {
            entries.get(0)
                    .unit()
                    .ifPresent(own -> findings.note(
                            "took the jobs' times to be in " + own.id() + " like the setups; --unit gives another"));
        }
        if (unit.isEmpty()
                && entries.stream()
                        .anyMatch(entry -> NumberLiteral.of(entry.time().text())
                                .flatMap(NumberLiteral::unit)
                                .isPresent())) {
            throw findings.failure(
                    start,
                    "the setups have a unit, but the jobs' times have none; give theirs with --unit s, min, h or d");
        }
        if (entries.stream()
                        .mapToLong(entry -> entry.machine().isPresent()
                                ? 1
                                : shop.machines().size())
                        .sum()
                > Matrix.MOST_SETUPS) {
            throw findings.failure(
                    start,
                    "a file may have at most " + Figures.count(Matrix.MOST_SETUPS, "setup")
                            + "; group the jobs into fewer families");
        }
        List<List<Setup>> setups = shop.machines().stream()
                .<List<Setup>>map(machine -> new ArrayList<>(machine.setups()))
                .toList();
        for (Entry entry : entries) {
            Setup setup = new Setup(
                    family(entry.from()).map(spelled),
                    family(entry.to()).map(spelled),
                    amounts.time(entry.time(), entry.unit()));
            if (setup.from().isEmpty() || !setup.from().equals(setup.to())) {
                (entry.machine().isPresent()
                                ? List.of(setups.get(entry.machine().getAsInt()))
                                : setups)
                        .forEach(list -> list.add(setup));
            } else if (!setup.time().equals(Fuzzy.ZERO)) {
                findings.note("left out the setups from a family to itself, as none runs within a family");
            }
        }
        return findings.build(
                start,
                () -> shop.withMachines(IntStream.range(0, setups.size())
                        .mapToObj(m -> shop.machines().get(m).withSetups(setups.get(m)))
                        .toList()));
    }

    private static Optional<String> family(Cell cell) {
        return cell.text().matches("(?i)\\*|any|all") ? Optional.empty() : Optional.of(cell.text());
    }

    private void readList(Row header, List<Row> rows) throws InputException {
        int from = column(header, Words::isFrom).orElseThrow();
        int to = column(header, Words::isTo).orElseThrow();
        OptionalInt machine = column(header, Words::isMachineHeader);
        Map<Integer, OptionalInt> times = new LinkedHashMap<>();
        IntStream.range(0, header.width())
                .filter(i -> i != from && i != to && machine.isEmpty())
                .forEach(i -> machineIn(header.text(i)).ifPresent(m -> times.put(i, OptionalInt.of(m))));
        if (times.isEmpty()) {
            OptionalInt time = column(
                    header,
                    title -> Words.isTimeHeader(Title.of(title).name())
                            || Words.mentionsSetups(title) && !Words.isFrom(title));
            times.put(
                    time.orElseThrow(() ->
                            findings.failure(header.first(), "the setups need a column Time, or one for each machine")),
                    machineIn(sheet.name()));
        }
        Map<Integer, Optional<Unit>> units = times.keySet().stream()
                .collect(Collectors.toMap(i -> i, i -> Title.of(header.text(i)).unit()));
        for (Row row : rows.stream().filter(each -> each.filled() > 1).toList()) {
            OptionalInt named = machine.isPresent() ? machineOf(row.cell(machine.getAsInt())) : OptionalInt.empty();
            times.forEach((column, own) -> add(
                    named.isPresent() ? named : own,
                    row.cell(from),
                    row.cell(to),
                    row.cell(column),
                    units.get(column)));
        }
    }

    private void readMatrices(List<Row> rows) {
        OptionalInt machine = machineIn(sheet.name());
        Optional<Unit> unit = Title.of(sheet.name()).unit();
        Optional<Row> header = Optional.empty();
        for (Row row : rows) {
            boolean numbered = header.isEmpty() && row.filled() > 1;
            if (row.values() == 0 || numbered) {
                // A title or a corner may name the machine; the families start after the corner.
                OptionalInt named = machineIn(row.first().text());
                machine = named.isPresent() ? named : machine;
                unit = Title.of(row.first().text()).unit().or(() -> Title.of(sheet.name())
                        .unit());
                header = row.filled() > 1 ? Optional.of(row) : Optional.empty();
            } else if (header.isPresent()) {
                for (int i = row.first().column(); i < row.width(); i++) {
                    Cell above = header.get().cell(i);
                    // The corner "To \\ From" turns the matrix round.
                    boolean isTurned = Words.key(header.get().first().text()).matches("(?:to|nach) .*(?:from|von).*");
                    add(machine, isTurned ? above : row.first(), isTurned ? row.first() : above, row.cell(i), unit);
                }
            }
        }
    }

    private void add(OptionalInt machine, Cell from, Cell to, Cell time, Optional<Unit> unit) {
        if (Attributes.isGiven(time)) {
            if (from.isEmpty() || to.isEmpty()) {
                findings.badCell(time, "this setup lacks a family to change from or to; write * for any");
            }
            entries.add(new Entry(machine, from, to, time, unit));
        }
    }

    private OptionalInt machineOf(Cell cell) {
        List<String> names = shop.machines().stream().map(Machine::name).toList();
        OptionalInt found = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(cell.text()))
                .findFirst();
        if (found.isEmpty() && family(cell).isPresent()) {
            findings.badCell(cell, Spelling.unknown("machine", cell.text(), names));
        }
        return found;
    }

    /** The machine with the longest name that stands in a text. */
    private OptionalInt machineIn(String text) {
        String words = " " + Words.key(text) + " ";
        return IntStream.range(0, shop.machines().size())
                .boxed()
                .filter(i ->
                        words.contains(" " + Words.key(shop.machines().get(i).name()) + " ") && !words.isBlank())
                .max(Comparator.comparingInt(i -> shop.machines().get(i).name().length()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }
}
