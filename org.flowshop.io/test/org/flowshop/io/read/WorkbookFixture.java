package org.flowshop.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.flowshop.io.InputException;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.solver.Shop;

/** Builds a workbook for a test, and edits its XML where the writer cannot. */
abstract class WorkbookFixture {
    static final Object[][] JOBS = {{"Job", "Cut", "Paint", "Family"}, {"A", 1, 2, "Red"}, {"B", 3, 4, "White"}};

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0");

    Worksheet sheet(String name, Object[]... rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length; column++) {
                if (rows[row][column] instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (rows[row][column] instanceof String text) {
                    sheet.value(row, column, text);
                }
            }
        }
        return sheet;
    }

    /** A sheet of texts, from lines whose cells are parted by bars. */
    Worksheet sheet(String name, String lines) {
        return sheet(name, lines.lines().map(line -> line.split("\\|", -1)).toArray(Object[][]::new));
    }

    byte[] saved() throws IOException {
        book.finish();
        return bytes.toByteArray();
    }

    Shop read() throws IOException, InputException {
        return Readings.read(saved(), ReadOptions.INFERRED).shop();
    }

    static byte[] savedByLibreOffice(String extension) throws IOException {
        return Files.readAllBytes(Path.of("test/org/flowshop/io/read/libreoffice." + extension));
    }

    static byte[] edited(byte[] workbook, UnaryOperator<String> edit) throws IOException {
        return edited(workbook, "sheet1.xml", edit);
    }

    static byte[] edited(byte[] workbook, String part, UnaryOperator<String> edit) throws IOException {
        Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(part) ? edit.apply(xml) : xml).getBytes(UTF_8));
            }
        } finally {
            Files.delete(file);
        }
        return copy.toByteArray();
    }
}
