package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.read.ForeignFile.Instance;
import org.flowshop.io.read.Workbook.Sheet;

/** Sorts a workbook's sheets into shops, setups and the rest. */
final class Sheets {
    private Sheets() {}

    static List<Instance> instances(String source, List<Sheet> stored, ReadOptions options) throws InputException {
        List<Sheet> sheets = stored.size() == 1 ? List.of(unpacked(source, stored.get(0), options)) : stored;
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> !sheet.isHidden()
                        && (sheet.grid().rows().stream().anyMatch(row -> row.values() > 0) || OrderSheet.isOne(sheet)))
                .toList();
        // If all are named like setups, the first is how the shop is set up.
        List<Sheet> setups = visible.stream()
                .filter(SetupSheet::isOne)
                .skip(visible.stream().allMatch(SetupSheet::isOne) ? 1 : 0)
                .toList();
        List<Sheet> others = visible.stream()
                .filter(sheet -> setups.stream().noneMatch(each -> each == sheet))
                .toList();
        List<Sheet> orders = others.stream()
                .filter(sheet -> others.size() > 1 && OrderSheet.isOne(sheet))
                .toList();
        List<Sheet> tables = others.stream()
                .filter(sheet -> hasTable(sheet) && orders.stream().noneMatch(each -> each == sheet))
                .toList();
        List<Sheet> shops = tables.isEmpty() ? others : tables;
        if (shops.isEmpty()) {
            boolean uncalculated = sheets.stream()
                    .flatMap(sheet -> sheet.grid().rows().stream())
                    .anyMatch(row -> row.toString().contains(Workbook.UNCALCULATED));
            throw new InputException(
                    source,
                    uncalculated
                            ? "the formulas have no stored values; open the workbook in a spreadsheet program and save it again"
                            : "no visible sheet has a table of times; give each job a row and each machine a column");
        }
        Set<String> used = Stream.of(shops, setups, orders)
                .flatMap(List::stream)
                .map(Sheet::name)
                .collect(Collectors.toSet());
        List<String> unused = sheets.stream()
                .filter(sheet -> !sheet.grid().rows().isEmpty())
                .map(Sheet::name)
                .filter(name -> !used.contains(name))
                .toList();
        List<Instance> instances = new ArrayList<>();
        for (Sheet sheet : shops) {
            instances.add(new Instance(sheet.name(), () -> {
                Findings findings = new Findings(source, sheets.size() > 1 ? sheet.name() : "");
                if (!unused.isEmpty()) {
                    findings.note("read sheet " + sheet.name() + "; left out as hidden or without a table of times: "
                            + Findings.listed(unused));
                }
                if (!sheet.hidden().isEmpty()) {
                    findings.note("also read the hidden " + sheet.hidden());
                }
                Reading reading = Layouts.read(
                        shops.size() > 1 ? sheet.name() : InputFile.stem(source), sheet.grid(), options, findings);
                for (Sheet list : tables.isEmpty() ? List.<Sheet>of() : orders) {
                    reading = OrderSheet.apply(source, list, reading, options);
                }
                return SetupSheet.apply(source, setups, reading, options);
            }));
        }
        return instances;
    }

    private static Sheet unpacked(String source, Sheet sheet, ReadOptions options) throws InputException {
        return new Sheet(
                sheet.name(), sheet.isHidden(), DelimitedText.unpacked(sheet.grid(), options, source), sheet.hidden());
    }

    /** A cover sheet has a number here and there, but no two rows of them under a header. */
    private static boolean hasTable(Sheet sheet) {
        List<Row> rows = sheet.grid().rows();
        return rows.stream().anyMatch(row -> row.values() > 1)
                || rows.stream()
                                .filter(row -> row.values() > 0 && row.filled() > 2)
                                .count()
                        > 1
                || rows.stream()
                        .anyMatch(row -> row.filled() > 1
                                && row.values() == 0
                                && Words.isJobHeader(row.first().text())
                                && !row.first().text().endsWith(":"));
    }
}
