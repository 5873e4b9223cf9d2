package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.Workbook.Sheet;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Shop;

/**
 * Reads a sheet that has no times, but due dates, quantities and the like. Each of its rows names a job of the sheet
 * of times, or is an order for a product there.
 */
final class OrderSheet {
    private static final int HEADER_WITHIN = 10;

    private OrderSheet() {}

    /** Whether its header names jobs and their attributes, and no other column holds numbers. */
    static boolean isOne(Sheet sheet) {
        return table(sheet)
                .filter(table -> IntStream.range(0, table.columns()).allMatch(column -> {
                    String title = table.title(column);
                    return Words.isJobHeader(title)
                            || AttributeWords.role(title).isPresent()
                            || Words.isUnrelated(title)
                            || table.column(column).stream().noneMatch(NumberLiteral::isValue);
                }))
                .isPresent();
    }

    private static Optional<Table> table(Sheet sheet) {
        List<Row> rows = sheet.grid().rows();
        return IntStream.range(0, Math.min(HEADER_WITHIN, rows.size() - 1))
                .filter(i -> isHeader(rows.get(i)))
                .mapToObj(i -> {
                    int last = Header.continues(rows.get(i + 1)) ? i + 1 : i;
                    List<Row> body = rows.subList(last + 1, rows.size());
                    Header titles = Header.of(rows.subList(i, last + 1), last - i, rows.subList(i, i + 1), false);
                    List<Cell> header = rows.get(i).filledCells().stream()
                            .map(cell -> new Cell(titles.text(cell.column() - 1), cell.line(), cell.column()))
                            .toList();
                    return new Table(
                            header,
                            body.size(),
                            (row, column) ->
                                    body.get(row).cell(header.get(column).column() - 1),
                            false);
                })
                .filter(table -> table.rows() > 0 && table.rows() <= 2 * Limits.JOBS)
                .findFirst();
    }

    private static boolean isHeader(Row row) {
        return row.values() == 0
                && row.filled() <= 50
                && row.filledCells().stream().anyMatch(cell -> Words.isJobHeader(cell.text()))
                && row.filledCells().stream()
                        .anyMatch(cell -> AttributeWords.role(cell.text()).isPresent());
    }

    /** The reading with the sheet's orders. */
    static Reading apply(String source, Sheet sheet, Reading reading, ReadOptions given) throws InputException {
        Shop shop = reading.shop();
        Findings findings = new Findings(source, sheet.name());
        ReadOptions options = ReadOptions.INFERRED
                .withDates(given.dates())
                .withUnit(Unit.named(shop.unit()))
                .withDecimalMark(given.decimalMark());
        Table whole = Totals.withoutLabelledRows(table(sheet).orElseThrow(), true, findings);
        Map<String, Job> known = new LinkedHashMap<>();
        shop.jobs().forEach(job -> known.put(job.name(), job));
        UnaryOperator<String> spelled = spelling(known.keySet());
        Predicate<String> isJob = text -> known.containsKey(spelled.apply(text));
        int key = keyColumn(whole, isJob);
        List<String> notes = new ArrayList<>(reading.notes());
        if (whole.column(key).stream().noneMatch(isJob)) {
            notes.add("left out sheet " + sheet.name() + ", as it names none of the jobs");
            return new Reading(shop, notes, reading.columns());
        }
        Table table = orders(
                whole.withTexts(key, row -> spelled.apply(whole.cell(row, key).text())), key, known.keySet(), findings);
        findings.note("joined sheet " + sheet.name() + " by its column " + table.label(key));
        Columns columns = new Columns(table, options, findings);
        columns.assign(key, Role.NAME);
        Amounts amounts = new Amounts(sheet.grid(), options, findings);
        Attributes attributes = new Attributes(table, columns, amounts, options.dates(), findings);
        if (!amounts.settleUnit().equals(shop.unit())) {
            throw findings.failure(
                    table.cell(0, 0),
                    "the dates have a unit, but the jobs' times have none; give theirs with --unit s, min, h or d");
        }
        OptionalInt orders = orderColumn(table, columns, key);
        List<String> names = NameColumn.names(table, OptionalInt.of(orders.orElse(key)), true, findings);
        boolean areOrders = orders.isPresent()
                || Words.isProductHeader(table.title(key))
                        && columns.find(Role.QUANTITY).isPresent();
        List<Job> jobs = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell named = table.cell(row, key);
            Job model = known.get(named.text());
            if (model == null && !areOrders) {
                unknown.add(named.text());
            } else if (model == null) {
                findings.badCell(
                        named,
                        "the sheet of times has no " + PlainText.quoted(named.text())
                                + "; add it there, or remove this row");
            } else {
                jobs.add(attributes.describe(
                        renamed(withVolume(model, table, row, columns, amounts), names.get(row)), List.of(row)));
            }
        }
        if (!unknown.isEmpty()) {
            findings.note("left out what the sheet of times does not have: " + Findings.listed(unknown));
        }
        known.keySet().removeAll(Set.copyOf(table.column(key)));
        if (!known.isEmpty()) {
            findings.note((areOrders ? "left out what nobody ordered: " : "it says nothing of ")
                    + Findings.listed(List.copyOf(known.keySet())));
            jobs.addAll(areOrders ? List.of() : known.values());
        }
        findings.requireSize(
                table.cell(0, 0), Math.max(1, jobs.size()), shop.machines().size());
        List<Reading.Use> uses = Stream.concat(
                        reading.columns().stream(), columns.report().stream().filter(use -> use.role() != Role.NAME))
                .toList();
        Shop joined = findings.build(table.cell(0, 0), () -> Shop.of(shop.name(), shop.machines(), jobs)
                .withUnit(shop.unit()));
        notes.addAll(findings.notes());
        return new Reading(joined, notes, uses);
    }

    /** Turns "DOOR" into the job's own "Door". */
    private static UnaryOperator<String> spelling(Set<String> jobs) {
        Map<String, String> byKey =
                jobs.stream().collect(Collectors.toMap(Spellings::key, name -> name, (first, other) -> first));
        return text -> jobs.contains(text) ? text : byKey.getOrDefault(Spellings.key(text), text);
    }

    /** The column that names the most jobs. */
    private static int keyColumn(Table table, Predicate<String> isJob) {
        return IntStream.range(0, table.columns())
                .boxed()
                .filter(column -> Words.isJobHeader(table.title(column)) || table.isText(column))
                .max(Comparator.comparingLong(
                        column -> table.column(column).stream().filter(isJob).count()))
                .orElse(0);
    }

    /** Without the rows that name no job: notes, and sums. */
    private static Table orders(Table table, int key, Set<String> jobs, Findings findings) {
        List<Integer> others = IntStream.range(0, table.rows())
                .filter(row -> table.cell(row, key).isEmpty()
                        || !jobs.contains(table.cell(row, key).text())
                                && IntStream.range(0, table.columns())
                                        .allMatch(column -> column == key
                                                || table.cell(row, column).isEmpty()))
                .boxed()
                .toList();
        Totals.tell(table, others, "naming no job", findings);
        return table.withoutRows(Set.copyOf(others));
    }

    /** The column of the orders' own names, where the key is a product's. */
    private static OptionalInt orderColumn(Table table, Columns columns, int key) {
        return columns.open().stream()
                .mapToInt(Integer::intValue)
                .filter(column -> Words.isProductHeader(table.title(key))
                        && Words.isJobHeader(table.title(column))
                        && !Words.isProductHeader(table.title(column)))
                .findFirst();
    }

    private static Job withVolume(Job job, Table table, int row, Columns columns, Amounts amounts) {
        return columns.find(Role.VOLUME).stream()
                .mapToObj(column -> table.cell(row, column))
                .filter(Attributes::isGiven)
                .map(cell -> job.withVolumes(List.of(amounts.number(cell))))
                .findFirst()
                .orElse(job);
    }

    /** An order keeps its product's setups. */
    private static Job renamed(Job job, String name) {
        return name.equals(job.name())
                ? job
                : new Job(
                        name,
                        job.times(),
                        job.volumes(),
                        job.release(),
                        job.due(),
                        job.weight(),
                        job.quantity(),
                        Optional.of(job.setupFamily()));
    }
}
