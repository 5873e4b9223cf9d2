package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.grid.DelimitedText;
import org.flowshop.io.read.grid.Row;
import org.flowshop.io.read.grid.Sheet;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.shop.ClosureSheet;
import org.flowshop.io.read.shop.Instance;
import org.flowshop.io.read.shop.OrderSheet;
import org.flowshop.io.read.shop.SetupSheet;
import org.flowshop.io.read.shop.ShiftSheet;
import org.flowshop.solver.Shop;

/** Sorts a workbook's sheets into shops, orders, setups, shifts, closures and the rest. */
final class Sheets {
    private final ReadOptions options;
    private final boolean hasSeveral;
    private final List<Sheet> shops = new ArrayList<>();
    private final List<OrderSheet> orders = new ArrayList<>();
    private final List<Sheet> setups = new ArrayList<>();
    private final List<ShiftSheet> shifts = new ArrayList<>();
    private final List<ClosureSheet> closures = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    private Sheets(List<Sheet> sheets, ReadOptions options) {
        this.options = options;
        hasSeveral = sheets.size() > 1;
        for (Sheet sheet : sheets) {
            if (hasSeveral && !sheet.isHidden()) {
                ClosureSheet.of(sheet).ifPresentOrElse(closures::add, () -> ShiftSheet.of(sheet)
                        .ifPresent(shifts::add));
            }
        }
        Set<String> used = new HashSet<>(calendars());
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> !sheet.isHidden()
                        && !used.contains(sheet.name())
                        && (hasValues(sheet) || OrderSheet.of(sheet).isPresent()))
                .toList();
        // If all are named like setups, the first is how the shop is set up.
        boolean areAllSetups = visible.stream().allMatch(SetupSheet::isOne);
        List<Sheet> others = new ArrayList<>();
        visible.forEach(
                sheet -> (SetupSheet.isOne(sheet) && !(areAllSetups && others.isEmpty()) ? setups : others).add(sheet));
        for (Sheet sheet : others) {
            Optional<OrderSheet> list = OrderSheet.of(sheet).filter(any -> others.size() > 1);
            list.ifPresent(orders::add);
            if (list.isPresent() || hasTable(sheet) && shops.add(sheet)) {
                used.add(sheet.name());
            }
        }
        if (shops.isEmpty()) {
            shops.addAll(others);
            orders.clear();
        }
        Stream.concat(shops.stream(), setups.stream()).map(Sheet::name).forEach(used::add);
        sheets.stream()
                .filter(sheet -> !sheet.grid().rows().isEmpty() && !used.contains(sheet.name()))
                .map(Sheet::name)
                .forEach(unused::add);
    }

    static List<Instance> instances(String source, List<Sheet> stored, ReadOptions options) throws InputException {
        List<Sheet> all = stored.size() == 1
                ? List.of(stored.get(0)
                        .withGrid(DelimitedText.unpacked(stored.get(0).grid(), options, source)))
                : stored;
        Sheets sheets = new Sheets(all, options);
        if (sheets.shops.isEmpty()) {
            boolean isUncalculated = all.stream()
                    .flatMap(sheet -> sheet.grid().rows().stream())
                    .anyMatch(row -> row.texts().contains(Cell.UNCALCULATED));
            throw new InputException(
                    source,
                    isUncalculated
                            ? "the formulas have no stored values; open the workbook in a spreadsheet program and save it again"
                            : "no visible sheet has a table of times; give each job a row and each machine a column");
        }
        return sheets.shops.stream()
                .map(sheet -> new Instance(
                        sheet.name(),
                        findings -> sheets.read(
                                sheets.shops.size() > 1 ? sheet.name() : InputFile.stem(source), sheet, findings)))
                .toList();
    }

    private Shop read(String name, Sheet sheet, Findings findings) throws InputException {
        if (hasSeveral) {
            findings.enter(sheet.name());
        }
        if (!unused.isEmpty()) {
            findings.note("read sheet " + sheet.name() + "; left out as hidden or without a table of times: "
                    + Findings.listed(unused));
        }
        List<String> hidden = Stream.of(
                        Map.entry("row", sheet.hiddenRows()), Map.entry("column", sheet.hiddenColumns()))
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> Findings.listed(entry.getKey(), entry.getValue()))
                .toList();
        if (!hidden.isEmpty()) {
            findings.note("also read the hidden " + String.join(" and ", hidden));
        }
        ReadOptions timed = shifts.stream()
                .flatMap(table -> table.plantHours().stream())
                .filter(any -> !options.has(Setting.HOURS))
                .findFirst()
                .map(hours -> options.with(Setting.HOURS.to(hours.toString())))
                .orElse(options);
        Shop shop = GridReader.read(name, sheet.grid(), timed.only(choice -> !isAboutOrders(choice, sheet)), findings);
        for (OrderSheet list : orders) {
            shop = list.apply(shop, timed, findings);
        }
        for (Sheet table : setups) {
            shop = new SetupSheet(table, shop, findings).read(timed);
        }
        return withCalendars(shop, findings);
    }

    private List<String> calendars() {
        return Stream.concat(
                        shifts.stream().map(ShiftSheet::name), closures.stream().map(ClosureSheet::name))
                .toList();
    }

    private Shop withCalendars(Shop plain, Findings findings) throws InputException {
        if (plain.clock().isEmpty()) {
            for (String name : calendars()) {
                findings.enter(name);
                boolean hasStart = options.has(Setting.START);
                findings.warn(
                        Cell.START,
                        "left out this sheet, as a calendar needs "
                                + (hasStart ? "the unit of the times" : "the start of the schedule"),
                        (hasStart ? Setting.UNIT : Setting.START).open());
            }
            return plain;
        }
        Shop shop = plain;
        for (ShiftSheet table : shifts) {
            shop = table.apply(shop, options, findings);
        }
        for (ClosureSheet table : closures) {
            shop = table.apply(shop, options, findings);
        }
        return shop;
    }

    /** Whether a choice names a column or a row that only a sheet of orders has. */
    private boolean isAboutOrders(Choice choice, Sheet times) {
        String name = choice.setting() == Setting.COLUMN ? choice.label() : choice.value();
        return orders.stream().anyMatch(list -> list.has(choice))
                && times.grid().rows().stream()
                        .flatMap(row -> row.texts().stream())
                        .noneMatch(name::equalsIgnoreCase);
    }

    private static boolean hasValues(Sheet sheet) {
        return sheet.grid().rows().stream().anyMatch(row -> row.values() > 0);
    }

    /** A cover sheet has a number here and there, but no two rows of them under a header. */
    private static boolean hasTable(Sheet sheet) {
        List<Row> rows = sheet.grid().rows();
        Predicate<Row> isHeader = row -> row.filled() > 1
                && row.values() == 0
                && Term.JOB_HEADER.matches(row.label())
                && !row.label().endsWith(":");
        return rows.stream().anyMatch(isHeader.or(row -> row.values() > 1))
                || rows.stream()
                                .filter(row -> row.values() > 0 && row.filled() > 2)
                                .count()
                        > 1;
    }
}
