package org.flowshop.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final Object[][] JOBS = {{"Job", "Cut", "Paint", "Family"}, {"A", 1, 2, "Red"}, {"B", 3, 4, "White"}
    };

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0");

    private Worksheet sheet(String name, Object[]... rows) {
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

    private byte[] saved() throws IOException {
        book.finish();
        return bytes.toByteArray();
    }

    private Shop read() throws IOException, InputException {
        return Readings.read(saved(), ReadOptions.INFERRED).shop();
    }

    @Test
    void findsTheTableAmongCoverSheetsTitlesAndTotals() throws Exception {
        sheet("Cover", new Object[] {"Version", 2});
        sheet("Times", new Object[][] {
            {"Plan", 2024},
            {},
            {null, "Job", "Cut", "Weld", "Sum"},
            {null, "A", 0.1 + 0.2, 1.234, 1.534},
            {},
            {null, "B", "2,5", null, 2.5},
            {null, "Total", 2.8, 1.234}
        });
        assertThat(Readings.told(read())).isEqualTo("Cut Weld | A 0.3 1.234 | B 2.5 -");
    }

    @Test
    void tellsANumberFromATextThatGroupsThousands() throws Exception {
        sheet("Times", new Object[][] {{"Job", "Cut", "Weld", "Paint"}, {"A", "1.200", 1.234, "2,5"}});
        assertThat(Readings.told(read())).isEqualTo("Cut Weld Paint | A 1200 1.234 2.5");
    }

    @Test
    void readsTimeFormattedCellsAsDurations() throws Exception {
        Worksheet sheet = sheet(
                "Times",
                new Object[][] {{"Job", "Cut", "Weld"}, {"A", 90 / 1440.0, 5 / 1440.0}, {"B", 1.25, 20 / 1440.0}});
        sheet.range(1, 1, 2, 1).style().format("[h]:mm").set();
        sheet.range(1, 2, 2, 2).style().format("h:mm:ss").set();
        assertThat(Readings.told(read())).isEqualTo("Cut Weld in min | A 90 5 | B 1800 20");
    }

    @Test
    void neverTakesCalendarDatesForTimes() throws Exception {
        Worksheet sheet = sheet(
                "Times",
                new Object[][] {{"Job", "Cut", "Ordered", "Due"}, {"A", 1, 45_000, 45_010}, {"B", 2, 45_001, 45_011}});
        sheet.range(1, 2, 2, 3).style().format("dd/mm/yyyy").set();
        Reading reading = Readings.read(saved(), ReadOptions.INFERRED);
        assertThat(Readings.told(reading.shop())).isEqualTo("Cut | A 1 | B 2");
        assertThat(reading.notes()).anyMatch(note -> note.contains("Due as calendar dates"));
    }

    @Test
    void readsAFormulasStoredValueAndRefusesOneWithout() throws Exception {
        sheet("Times", new Object[][] {{"Job", "Cut", "Weld"}, {"A", 1, 2}, {"B", 3, 4}, {"C", 5}})
                .formula(3, 2, "B4*2");
        byte[] uncalculated = saved();
        assertThatThrownBy(() -> Readings.read(uncalculated, ReadOptions.INFERRED))
                .hasMessageContaining(":4:3: error")
                .hasMessageContaining("no stored value");
        byte[] calculated = edited(uncalculated, xml -> xml.replace("</f>", "</f><v>10</v>"));
        assertThat(Readings.told(Readings.read(calculated, ReadOptions.INFERRED).shop()))
                .endsWith("C 5 10");
    }

    @Test
    void listsSeveralSheetsOfShops() throws Exception {
        sheet("Monday", JOBS);
        sheet("Tuesday", new Object[][] {{"Job", "Cut", "Paint"}, {"C", 5, 6}});
        ForeignFile file = ForeignFile.of("week.xlsx", saved(), ReadOptions.INFERRED);
        assertThatThrownBy(() -> file.read(Optional.empty()))
                .hasMessageContaining("--instance")
                .hasMessageContaining("Monday, Tuesday");
        assertThat(Readings.told(file.read(Optional.of("2")).shop())).isEqualTo("Cut Paint | C 5 6");
    }

    @Test
    void readsSetupsFromAList() throws Exception {
        sheet("Jobs", JOBS);
        sheet("Sheet2", new Object[][] {
            {"Machine", "From", "To", "Time"}, {"Paint", "Red", "white", 15}, {"Paint", "*", "*", 2}
        });
        Shop shop = read();
        assertThat(shop.machines().get(0).setups()).isEmpty();
        assertThat(shop.machines().get(1).setups())
                .containsExactly(
                        Setup.of("Red", "White", Fuzzy.of(15)),
                        new Setup(Optional.empty(), Optional.empty(), Fuzzy.of(2)));
    }

    @Test
    void readsSetupsFromAMatrixForEachMachine() throws Exception {
        sheet("Jobs", JOBS);
        sheet("Setups", new Object[][] {
            {"Cut"},
            {null, "Red", "White"},
            {"Red", 0, 1},
            {"White", 2, 0},
            {},
            {"Paint", "Red", "White"},
            {"Red", "-", 15},
            {"White", 5, "-"}
        });
        Shop shop = read();
        assertThat(shop.machines().get(0).setups())
                .containsExactly(Setup.of("Red", "White", Fuzzy.of(1)), Setup.of("White", "Red", Fuzzy.of(2)));
        assertThat(shop.machines().get(1).setups())
                .containsExactly(Setup.of("Red", "White", Fuzzy.of(15)), Setup.of("White", "Red", Fuzzy.of(5)));
    }

    @Test
    void refusesSetupsOfAnUnknownMachine() {
        sheet("Jobs", JOBS);
        sheet("Setups", new Object[][] {{"Machine", "From", "To", "Time"}, {"Piant", "Red", "White", 15}});
        assertThatThrownBy(this::read)
                .hasMessageContaining("sheet 'Setups': row 2, column 1")
                .hasMessageContaining("did you mean 'Paint'");
    }

    @Test
    void refusesWhatUnpacksBeyondTheLimit() throws Exception {
        sheet("Jobs", JOBS);
        byte[] bomb = edited(saved(), xml -> xml + " ".repeat(InputFile.MOST_BYTES));
        assertThatThrownBy(() -> Readings.read(bomb, ReadOptions.INFERRED)).hasMessageContaining("larger than 32 MB");
    }

    @Test
    void refusesACellBeyondTheLastColumn() throws Exception {
        sheet("Jobs", JOBS);
        byte[] wide = edited(saved(), xml -> xml.replace("r=\"B2\"", "r=\"ZZZZZZ2\""));
        assertThatThrownBy(() -> Readings.read(wide, ReadOptions.INFERRED)).hasMessageContaining("damaged");
    }

    private static byte[] edited(byte[] workbook, UnaryOperator<String> edit) throws IOException {
        Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith("sheet1.xml") ? edit.apply(xml) : xml).getBytes(UTF_8));
            }
        } finally {
            Files.delete(file);
        }
        return copy.toByteArray();
    }
}
