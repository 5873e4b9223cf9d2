package org.flowshop.io.read.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.cell.Title;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.grid.Sheet;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.roles.Columns;
import org.flowshop.io.read.roles.JobNames;
import org.flowshop.io.read.roles.Quantities;
import org.flowshop.io.read.roles.RowLabels;
import org.flowshop.io.read.table.Header;
import org.flowshop.io.read.table.RowFilter;
import org.flowshop.io.read.table.Spellings;
import org.flowshop.io.read.table.Table;
import org.flowshop.solver.Job;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Shop;

/**
 * Reads a sheet that has no times, but due dates, quantities and the like. Each of its rows names a job of the sheet
 * of times, or is an order for a product there.
 */
public final class OrderSheet {
    private static final int HEADER_WITHIN = 10;
    private static final int MOST_COLUMNS = 50;

    private final Sheet sheet;
    private final Table whole;

    private OrderSheet(Sheet sheet, Table whole) {
        this.sheet = sheet;
        this.whole = whole;
    }

    /** The sheet is one if its header names jobs and their attributes, and no other column holds numbers. */
    public static Optional<OrderSheet> of(Sheet sheet) {
        List<Row> rows = sheet.grid().rows();
        return IntStream.range(0, rows.size() > 2 * Limits.JOBS ? 0 : Math.min(HEADER_WITHIN, rows.size() - 1))
                .filter(i -> isHeader(rows.get(i), rows.get(i + 1)))
                .mapToObj(i -> table(rows, i))
                .findFirst()
                .filter(table -> table.rows() > 0 && table.eachColumn().allMatch(column -> holdsNoTimes(table, column)))
                .map(table -> new OrderSheet(sheet, table));
    }

    /** A data frame leaves the corner over its names empty. */
    private static boolean isHeader(Row row, Row next) {
        boolean namesJobs =
                row.has(Term.JOB_HEADER) || next.first().column() == row.first().column() - 1;
        return row.values() == 0
                && row.filled() <= MOST_COLUMNS
                && namesJobs
                && row.texts().stream().anyMatch(text -> Role.ofHeader(text).isPresent());
    }

    private static Table table(List<Row> rows, int first) {
        int last = Header.continues(rows.get(first + 1)) ? first + 1 : first;
        List<Row> body = rows.subList(last + 1, rows.size());
        Header titles = Header.of(rows.subList(first, last + 1), last - first, rows.subList(first, first + 1), false);
        List<Cell> header = new ArrayList<>();
        rows.get(first).filledCells().forEach(cell -> header.add(cell.withText(titles.text(cell.column() - 1))));
        if (!rows.get(first).has(Term.JOB_HEADER)) {
            header.add(0, new Cell("Job", header.get(0).line(), header.get(0).column() - 1));
        }
        return new Table(
                header,
                body.size(),
                (row, column) -> body.get(row).cell(header.get(column).column() - 1),
                false);
    }

    private static boolean holdsNoTimes(Table table, int column) {
        String title = table.title(column);
        return Term.any(title, Term.JOB_HEADER, Term.UNRELATED, Term.PERHAPS_DUE)
                || Role.ofHeader(title).isPresent()
                || table.column(column).stream().noneMatch(NumberLiteral::isValue);
    }

    /** Whether a choice names one of its columns or rows. */
    public boolean has(Choice choice) {
        if (choice.setting() == Setting.COLUMN) {
            return whole.hasTitle(title -> title.equalsIgnoreCase(choice.label())
                    || Title.of(title).name().equalsIgnoreCase(choice.label()));
        }
        return choice.setting() == Setting.IGNORE_ROW
                && whole.eachColumn()
                        .mapToObj(whole::column)
                        .flatMap(List::stream)
                        .anyMatch(text -> RowFilter.isName(choice, text));
    }

    /** The shop with the sheet's orders. */
    public Shop apply(Shop shop, ReadOptions given, Findings findings) throws InputException {
        findings.enter(sheet.name());
        ReadOptions options = given.only(choice -> choice.setting() == Setting.COLUMN
                ? has(choice)
                : choice.setting() != Setting.UNIT && choice.setting() != Setting.KEEP_ROW);
        options = shop.unit().isEmpty() ? options : options.with(Setting.UNIT.to(shop.unit()));
        RowFilter filter = new RowFilter(options, findings);
        Table rows = new RowLabels(filter.withoutNamed(whole), filter).without(true);
        Map<String, Job> known = new LinkedHashMap<>();
        shop.jobs().forEach(job -> known.put(job.name(), job));
        UnaryOperator<String> spelled = Spellings.as(known.keySet());
        ToIntFunction<Integer> matches = column -> (int) rows.column(column).stream()
                .map(spelled)
                .filter(known::containsKey)
                .count();
        int key =
                rows.columnsWhere(column -> Term.JOB_HEADER.matches(rows.title(column)) || rows.isText(column)).stream()
                        .max(Comparator.comparingInt(matches))
                        .orElse(0);
        if (matches.applyAsInt(key) == 0) {
            findings.warn(
                    rows.cell(0, key),
                    "left out this sheet, as it names none of the jobs; spell their names as on the sheet of times, or hide it");
            return shop;
        }
        Table named = rows.withTexts(key, row -> spelled.apply(rows.text(row, key)));
        List<Integer> notes = named.rowsWhere(row ->
                named.text(row, key).isEmpty() || !known.containsKey(named.text(row, key)) && isAlone(named, row, key));
        filter.note(named, notes, "naming no job");
        findings.note("joined sheet " + sheet.name() + " by its column " + named.label(key));
        List<Job> jobs = join(filter.without(named, notes), key, known, options, findings);
        findings.requireSize(
                rows.cell(0, 0), Math.max(1, jobs.size()), shop.machines().size());
        return findings.build(rows.cell(0, 0), () -> shop.withJobs(jobs));
    }

    private static boolean isAlone(Table table, int row, int key) {
        return table.eachColumn()
                .allMatch(column -> column == key || table.text(row, column).isEmpty());
    }

    private List<Job> join(Table rows, int key, Map<String, Job> known, ReadOptions options, Findings findings)
            throws InputException {
        Columns columns = new Columns(rows, options, findings);
        boolean isByProduct = Term.PRODUCT_HEADER.matches(rows.title(key));
        Optional<Integer> orders = columns.open().stream()
                .filter(column -> isByProduct
                        && Term.JOB_HEADER.matches(rows.title(column))
                        && !Term.PRODUCT_HEADER.matches(rows.title(column)))
                .findFirst();
        columns.assign(orders.orElse(key), Role.NAME);
        Table table = orders.isEmpty() ? rows : JobNames.withItems(rows, columns, orders.get(), row -> "", findings);
        for (int column : columns.open()) {
            if (Term.PERHAPS_DUE.matches(table.title(column))
                    && columns.find(Role.DUE).isEmpty()) {
                columns.guess(column, Role.DUE, "its header may mean that", Role.QUANTITY, Role.IGNORE);
            } else if (columns.mayBeNote(column)) {
                columns.assign(column, Role.NOTE);
            }
        }
        Amounts amounts = new Amounts(sheet.grid(), options, findings);
        Attributes attributes = new Attributes(table, columns, amounts, findings);
        if (!amounts.settleUnit().isEmpty() && !options.has(Setting.UNIT)) {
            throw findings.failure(
                    table.cell(0, 0), "the dates have a unit, but the jobs' times have none", Setting.UNIT.open());
        }
        Quantities.review(table, columns, List.of(), options, findings);
        List<String> names = JobNames.of(
                table,
                OptionalInt.of(orders.orElse(key)),
                isByProduct && (orders.isEmpty() || columns.is(key, Role.NAME)),
                findings);
        boolean areOrders = orders.isPresent() || isByProduct && rows.hasTitle(Term.QUANTITY::matches);
        List<Job> jobs = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell named = table.cell(row, key);
            Job model = known.get(named.text());
            if (model != null) {
                jobs.add(attributes.describe(
                        renamed(withVolume(model, table, row, columns, amounts), names.get(row)), List.of(row)));
            } else if (areOrders) {
                findings.badCell(
                        named, "the sheet of times has no " + named.quoted() + "; add it there, or remove this row");
            } else {
                findings.warn(
                        named,
                        "left out " + named.quoted()
                                + ", which the sheet of times does not have; add it there, or remove this row");
            }
        }
        known.keySet().removeAll(Set.copyOf(table.column(key)));
        if (!known.isEmpty()) {
            findings.note((areOrders ? "left out what nobody ordered: " : "it says nothing of ")
                    + Findings.listed(known.keySet()));
            jobs.addAll(areOrders ? List.of() : known.values());
        }
        columns.report();
        return jobs;
    }

    private static Job withVolume(Job job, Table table, int row, Columns columns, Amounts amounts) {
        Optional<Cell> volume = columns.all(Role.VOLUME).stream()
                .map(column -> table.cell(row, column))
                .filter(Cell::isGiven)
                .findFirst();
        return volume.map(cell -> job.withVolumes(List.of(amounts.number(cell))))
                .orElse(job);
    }

    /** An order keeps its product's setups. */
    private static Job renamed(Job job, String name) {
        if (name.equals(job.name())) {
            return job;
        }
        return new Job(
                name,
                job.times(),
                job.volumes(),
                job.release(),
                job.due(),
                job.weight(),
                job.quantity(),
                Optional.of(job.setupFamily()),
                job.machineTimes(),
                job.releaseDate(),
                job.dueDate(),
                job.notes());
    }
}
