package org.flowshop.io.read.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.cell.Unit;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.grid.Sheet;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.table.Spellings;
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
public final class SetupSheet {
    /** More setups than these do not fit a small heap. */
    static final int MOST_SETUPS = 1_000_000;

    private static final int HEADER_WITHIN = 10;

    /** A setup as the sheet states it. Without a machine, it holds on all. */
    private record Entry(OptionalInt machine, Cell from, Cell to, Cell time, Optional<Unit> unit) {}

    private final Sheet sheet;
    private final Shop shop;
    /** The single machines, and then the stages that have several. */
    private final List<String> machines;

    private final Findings findings;
    private final List<Entry> entries = new ArrayList<>();

    public SetupSheet(Sheet sheet, Shop shop, Findings findings) {
        this.sheet = sheet;
        this.shop = shop;
        this.findings = findings;
        machines = Stages.names(shop);
    }

    public static boolean isOne(Sheet sheet) {
        return Term.SETUPS.matches(sheet.name())
                || listHeader(sheet.grid().rows()).isPresent();
    }

    private static OptionalInt listHeader(List<Row> rows) {
        return IntStream.range(0, Math.min(HEADER_WITHIN, rows.size()))
                .filter(i -> rows.get(i).width() < 2 * Limits.MACHINES
                        && rows.get(i).has(Term.FROM)
                        && rows.get(i).has(Term.TO))
                .findFirst();
    }

    public static void requireFew(long setups, Cell cell, Findings findings) throws InputException {
        if (setups > MOST_SETUPS) {
            throw findings.failure(
                    cell,
                    "a file may have at most " + Figures.count(MOST_SETUPS, "setup")
                            + "; group the jobs into fewer families");
        }
    }

    /** The shop with the sheet's setups. */
    public Shop read(ReadOptions options) throws InputException {
        findings.enter(sheet.name());
        List<Row> rows = sheet.grid().rows();
        OptionalInt list = listHeader(rows);
        if (list.isPresent()) {
            readList(rows.get(list.getAsInt()), rows.subList(list.getAsInt() + 1, rows.size()));
        } else {
            readMatrices(rows);
        }
        findings.requireNoErrors();
        Set<String> families = shop.jobs().stream().map(Job::setupFamily).collect(Collectors.toSet());
        UnaryOperator<String> spelled = Spellings.as(families);
        List<String> named = entries.stream()
                .flatMap(entry -> Stream.of(entry.from().text(), entry.to().text()))
                .distinct()
                .filter(name -> !isAny(name))
                .map(spelled)
                .distinct()
                .toList();
        List<String> unknown =
                named.stream().filter(name -> !families.contains(name)).toList();
        if (entries.isEmpty() || !named.isEmpty() && unknown.size() == named.size()) {
            throw findings.failure(
                    sheet.grid().start(),
                    "found no setups between the jobs' families here; give the sheet the columns Machine, From, To and Time,"
                            + " and the jobs a column Family, or hide the sheet");
        }
        findings.note("read setups from sheet " + sheet.name()
                + (entries.stream().anyMatch(entry -> entry.machine().isEmpty())
                        ? ", for every machine as it names none"
                        : "")
                + (unknown.isEmpty() ? "" : "; no job is of the family " + Findings.listed(unknown)));
        Map<String, Optional<String>> known = new HashMap<>();
        return withSetups(
                amounts(options),
                cell -> known.computeIfAbsent(
                        cell.text(), name -> isAny(name) ? Optional.empty() : Optional.of(spelled.apply(name))));
    }

    private Amounts amounts(ReadOptions options) throws InputException {
        Amounts amounts = new Amounts(
                sheet.grid(), shop.unit().isEmpty() ? options : options.with(Setting.UNIT.to(shop.unit())), findings);
        entries.forEach(entry -> amounts.observeTimes(List.of(entry.time()), entry.unit()));
        String own = amounts.settleUnit();
        Cell start = entries.get(0).time();
        if (!own.equals(shop.unit())) {
            if (entries.get(0).unit().isEmpty()) {
                throw findings.failure(
                        start, "the setups have a unit, but the jobs' times have none", Setting.UNIT.open());
            }
            findings.warn(
                    start,
                    "took the jobs' times to be in " + own + " like the setups",
                    Setting.UNIT.to(own),
                    Setting.UNIT.open());
        }
        return amounts;
    }

    private Shop withSetups(Amounts amounts, Function<Cell, Optional<String>> family) throws InputException {
        Cell start = entries.get(0).time();
        requireFew(
                entries.stream()
                        .mapToLong(entry -> targets(entry, Set.of()).size())
                        .sum(),
                start,
                findings);
        Set<Integer> named = entries.stream()
                .flatMap(entry -> entry.machine().stream().boxed())
                .collect(Collectors.toSet());
        List<List<Setup>> setups = new ArrayList<>();
        shop.machines().forEach(machine -> setups.add(new ArrayList<>(machine.setups())));
        for (Entry entry : entries) {
            Setup setup = new Setup(
                    family.apply(entry.from()), family.apply(entry.to()), amounts.time(entry.time(), entry.unit()));
            if (setup.from().isEmpty() || !setup.from().equals(setup.to())) {
                targets(entry, named).forEach(machine -> setups.get(machine).add(setup));
            } else if (!setup.time().equals(Fuzzy.ZERO)) {
                findings.note("left out the setups from a family to itself, as none runs within a family");
            }
        }
        IntFunction<Machine> machine = k -> shop.machines().get(k).withSetups(setups.get(k));
        return findings.build(
                start,
                () -> shop.withMachines(
                        IntStream.range(0, setups.size()).mapToObj(machine).toList()));
    }

    /** The machines on which a setup holds. One that is named itself takes none from its stage. */
    private List<Integer> targets(Entry entry, Set<Integer> named) {
        int index = entry.machine().orElse(-1);
        if (index >= 0 && index < shop.machines().size()) {
            return List.of(index);
        }
        return index < 0
                ? IntStream.range(0, shop.machines().size()).boxed().toList()
                : Stages.machinesOf(shop, machines.get(index)).stream()
                        .filter(machine -> !named.contains(machine))
                        .toList();
    }

    private static boolean isAny(String name) {
        return name.equals("*") || Term.ANY.matches(name);
    }

    private static OptionalInt column(Row header, Predicate<String> isTitle) {
        return IntStream.range(0, header.width())
                .filter(i -> isTitle.test(header.text(i)))
                .findFirst();
    }

    private void readList(Row header, List<Row> rows) throws InputException {
        int from = column(header, Term.FROM::matches).orElseThrow();
        int to = column(header, Term.TO::matches).orElseThrow();
        OptionalInt machine = column(header, Term.MACHINE_HEADER::matches);
        Map<Integer, OptionalInt> times = new LinkedHashMap<>();
        IntStream.range(0, header.width())
                .filter(i -> i != from && i != to && machine.isEmpty())
                .forEach(i -> times.put(i, machineIn(header.text(i))));
        times.values().removeIf(OptionalInt::isEmpty);
        if (times.isEmpty()) {
            int time = column(
                            header,
                            title -> Term.TIME.matches(Title.of(title).name())
                                    || Term.SETUPS.matches(title) && !Term.FROM.matches(title))
                    .orElseThrow(() ->
                            findings.failure(header.first(), "the setups need a column Time, or one for each machine"));
            times.put(time, machineIn(sheet.name()));
        }
        List<Row> filled = rows.stream().filter(row -> row.filled() > 1).toList();
        times.forEach((column, own) -> {
            Optional<Unit> unit = Title.of(header.text(column)).unit();
            for (Row row : filled) {
                OptionalInt named = machine.isPresent() ? machineOf(row.cell(machine.getAsInt())) : OptionalInt.empty();
                add(new Entry(named.isPresent() ? named : own, row.cell(from), row.cell(to), row.cell(column), unit));
            }
        });
    }

    private void readMatrices(List<Row> rows) {
        OptionalInt machine = machineIn(sheet.name());
        Optional<Unit> unit = Optional.empty();
        Optional<Row> header = Optional.empty();
        for (Row row : rows) {
            if (row.values() == 0 || header.isEmpty() && row.filled() > 1) {
                // A title or a corner may name the machine; the families start after the corner.
                OptionalInt named = machineIn(row.label());
                machine = named.isPresent() ? named : machine;
                unit = Title.of(row.label()).unit().or(Title.of(sheet.name())::unit);
                header = row.filled() > 1 ? Optional.of(row) : Optional.empty();
            } else if (header.isPresent()) {
                // The corner "To \ From" turns the matrix round.
                boolean isTurned = Term.key(header.get().label()).matches("(?:to|nach) .*(?:from|von).*");
                for (int i = row.first().column(); i < row.width(); i++) {
                    Cell above = header.get().cell(i);
                    add(new Entry(
                            machine,
                            isTurned ? above : row.first(),
                            isTurned ? row.first() : above,
                            row.cell(i),
                            unit));
                }
            }
        }
    }

    private void add(Entry entry) {
        if (entry.time().isGiven()) {
            if (entry.from().isEmpty() || entry.to().isEmpty()) {
                findings.badCell(entry.time(), "this setup lacks a family to change from or to; write * for any");
            }
            entries.add(entry);
        }
    }

    private OptionalInt machineOf(Cell cell) {
        OptionalInt found = IntStream.range(0, machines.size())
                .filter(i -> machines.get(i).equalsIgnoreCase(cell.text()))
                .findFirst();
        if (found.isEmpty() && !isAny(cell.text()) && !findings.hasErrors()) {
            findings.badCell(cell, Spelling.unknown("machine", cell.text(), machines));
        }
        return found;
    }

    /** The machine with the longest name that stands in a text. */
    private OptionalInt machineIn(String text) {
        String words = " " + Term.key(text) + " ";
        return machines.stream()
                .filter(name -> !words.isBlank() && words.contains(" " + Term.key(name) + " "))
                .max(Comparator.comparingInt(String::length))
                .map(name -> OptionalInt.of(machines.indexOf(name)))
                .orElse(OptionalInt.empty());
    }
}
