package org.flowshop.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.flowshop.io.InputException;

/** Reads the sheets of an xlsx file as the text that their cells show. */
final class Workbook {
    /** Stands for a formula whose result was never stored. */
    static final String UNCALCULATED = "=?";

    /** @param hidden which of its rows and columns a user does not see, in words; empty if none */
    record Sheet(String name, boolean isHidden, Grid grid, String hidden) {}

    private final String source;
    private final CellTexts texts;
    private long cells;

    private Workbook(String source, CellTexts texts) {
        this.source = source;
        this.texts = texts;
    }

    static boolean isOne(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static List<Sheet> read(String source, byte[] bytes) throws InputException {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InputException(
                    source,
                    "this is an old .xls workbook, or one with a password; save it as .xlsx without a password, or as CSV");
        }
        try {
            return sheets(source, new Archive(source, bytes));
        } catch (IOException | RuntimeException damaged) {
            // The library reports damage through exceptions of many kinds.
            throw new InputException(
                    source,
                    "this is no xlsx workbook, or a damaged one; open it in a spreadsheet program and save it as .xlsx or CSV");
        }
    }

    private static List<Sheet> sheets(String source, Archive archive) throws IOException, InputException {
        try (ReadableWorkbook book = new ReadableWorkbook(archive.open(), new ReadingOptions(true, true))) {
            Workbook reader = new Workbook(source, new CellTexts(archive));
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : book.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    SheetLayout layout = archive.layout(sheet.getId());
                    List<Row> read = layout.unmerged(reader.rows(rows.iterator()));
                    sheets.add(new Sheet(
                            Objects.requireNonNullElse(sheet.getName(), ""),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            new Grid(read, Optional.empty()),
                            layout.hidden(read)));
                }
            }
            return sheets;
        }
    }

    private List<Row> rows(Iterator<org.dhatim.fastexcel.reader.Row> stored) throws InputException {
        List<Row> rows = new ArrayList<>();
        while (stored.hasNext()) {
            var next = stored.next();
            List<String> shown = new ArrayList<>();
            for (var cell : next) {
                shown.add(cell == null ? "" : texts.of(cell));
            }
            // Formatting alone makes empty cells far to the right, so they cost less than filled ones.
            cells += 1 + shown.size() / 16;
            while (!shown.isEmpty() && shown.get(shown.size() - 1).isEmpty()) {
                shown.remove(shown.size() - 1);
            }
            cells += shown.size();
            Row row = new Row(Math.max(1, next.getRowNum()), shown);
            if (cells > Grid.MOST_CELLS || rows.size() > Grid.MOST_ROWS) {
                throw Grid.tooLarge(source, row.line());
            }
            if (!row.isRule()) {
                rows.add(row);
            }
        }
        return rows;
    }
}
