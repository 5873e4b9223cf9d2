package org.flowshop.io.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;

/** Reads the sheets of an xlsx file as the text that their cells show. */
final class Workbook {
    /** Stands for a formula whose result was never stored. */
    static final String UNCALCULATED = "=?";

    /** A spreadsheet keeps 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final long DAY = 86_400_000;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general|am/pm");
    private static final Pattern COLUMN = Pattern.compile("\\sr\\s*+=\\s*+[\"']\\$?[A-Za-z]{4}");

    record Sheet(String name, boolean isHidden, Grid grid) {}

    private enum Format {
        NUMBER,
        CLOCK,
        DATE
    }

    private final String source;
    private final Map<String, Format> formats = new HashMap<>();
    private long cells;

    private Workbook(String source) {
        this.source = source;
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
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(repacked(source, bytes)), new ReadingOptions(true, true))) {
            Workbook reader = new Workbook(source);
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : book.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    Grid grid = new Grid(reader.rows(rows.iterator()), Optional.empty());
                    sheets.add(new Sheet(
                            Objects.requireNonNullElse(sheet.getName(), ""),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            grid));
                }
            }
            return sheets;
        } catch (IOException | RuntimeException damaged) {
            // The library reports damage through exceptions of many kinds.
            throw new InputException(
                    source,
                    "this is no xlsx workbook, or a damaged one; open it in a spreadsheet program and save it as .xlsx or CSV");
        }
    }

    /** The library gets only what was measured here, as an archive's own sizes may lie. */
    private static byte[] repacked(String source, byte[] bytes) throws IOException, InputException {
        ByteArrayOutputStream repacked = new ByteArrayOutputStream();
        int left = InputFile.MOST_BYTES;
        try (var archive = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                ZipOutputStream out = new ZipOutputStream(repacked)) {
            out.setLevel(0);
            for (var entry : Collections.list(archive.getEntries())) {
                byte[] part;
                try (InputStream in = archive.getInputStream(entry)) {
                    part = in.readNBytes(left + 1);
                }
                left -= part.length + entry.getName().length();
                if (left < 0) {
                    throw new InputException(
                            source,
                            "unpacked, the workbook is larger than 32 MB, the most that can be read; save the one sheet as CSV");
                }
                if (entry.getName().contains("sheet")
                        && COLUMN.matcher(new String(part, StandardCharsets.ISO_8859_1))
                                .find()) {
                    throw new IOException("a cell lies beyond the last column");
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(part);
            }
        }
        return repacked.toByteArray();
    }

    private List<Row> rows(Iterator<org.dhatim.fastexcel.reader.Row> stored) throws InputException {
        List<Row> rows = new ArrayList<>();
        while (stored.hasNext()) {
            var next = stored.next();
            List<String> texts = new ArrayList<>();
            for (var cell : next) {
                texts.add(cell == null ? "" : text(cell));
            }
            // Formatting alone makes empty cells far to the right, so they cost less than filled ones.
            cells += 1 + texts.size() / 16;
            while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                texts.remove(texts.size() - 1);
            }
            cells += texts.size();
            Row row = new Row(Math.max(1, next.getRowNum()), texts);
            if (cells > Grid.MOST_CELLS || rows.size() > Grid.MOST_ROWS) {
                throw Grid.tooLarge(source, row.line());
            }
            if (!row.isRule()) {
                rows.add(row);
            }
        }
        return rows;
    }

    private String text(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return Math.abs(number.scale()) > 400 ? "#NUM!" : shown(number.round(SHOWN), format(cell));
        }
        if (value == null) {
            return cell.getFormula() != null ? UNCALCULATED : cell.getType() == CellType.ERROR ? "#VALUE!" : "";
        }
        return value.toString();
    }

    private static String shown(BigDecimal number, Format format) {
        if (format == Format.NUMBER || number.signum() < 0 || number.doubleValue() > 2e6) {
            // A fourth decimal tells the number 1.234 from a text in which the point may group thousands.
            String plain = number.stripTrailingZeros().toPlainString();
            return Written.isGrouped(plain) ? plain + "0" : plain;
        }
        long millis = Math.round(number.doubleValue() * DAY);
        if (format == Format.DATE) {
            return DAY_ZERO.plusDays(millis / DAY).toString();
        }
        String fraction = millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000);
        return String.format(
                Locale.ROOT, "%d:%02d:%02d%s", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60, fraction);
    }

    private Format format(org.dhatim.fastexcel.reader.Cell cell) {
        Integer stated = cell.getDataFormatId();
        int id = stated == null ? 0 : stated;
        // The built-in formats of ECMA-376, 18.8.30, which a file does not spell out.
        if (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33) {
            return Format.CLOCK;
        }
        if (id >= 14 && id <= 36 || id >= 50 && id <= 58) {
            return id >= 23 && id <= 26 ? Format.NUMBER : Format.DATE;
        }
        return formats.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), code -> {
            String symbols = LITERALS.matcher(
                            code.substring(0, Math.min(255, code.length())).toLowerCase(Locale.ROOT))
                    .replaceAll("");
            if (symbols.contains("y") || symbols.contains("d")) {
                return Format.DATE;
            }
            return symbols.contains("h") || symbols.contains("s") || symbols.contains("[m")
                    ? Format.CLOCK
                    : Format.NUMBER;
        });
    }
}
