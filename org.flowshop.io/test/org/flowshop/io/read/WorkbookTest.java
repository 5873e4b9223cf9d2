package org.flowshop.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.flowshop.io.InputFile;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.report.Reading;
import org.flowshop.solver.Shop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest extends WorkbookFixture {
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
    void tellsAFormulaThatGivesAnEmptyTextFromOneNeverCalculated() throws Exception {
        sheet("Times", new Object[][] {{"Job", "Cut", "Weld"}, {"A", 1, 2}, {"B", 3, 777}});
        byte[] plain = saved();
        UnaryOperator<String> cell = text -> "<c r=\"C3\"" + text + "</c>";
        byte[] empty = edited(
                plain, xml -> xml.replaceFirst("<c r=\"C3\".*?</c>", cell.apply(" t=\"str\"><f>\"\"</f><v></v>")));
        assertThat(Readings.told(Readings.read(empty, ReadOptions.INFERRED).shop()))
                .endsWith("B 3 -");
        byte[] zero = edited(
                edited(plain, xml -> xml.replaceFirst("<c r=\"C3\".*?</c>", cell.apply("><f>B3*2</f><v>0</v>"))),
                "workbook.xml",
                xml -> xml.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"));
        assertThatThrownBy(() -> Readings.read(zero, ReadOptions.INFERRED)).hasMessageContaining("no stored value");
    }

    @Test
    void givesAMergedCellToEachOfItsRowsAndNamesHiddenOnes() throws Exception {
        Worksheet sheet = sheet("Times", new Object[][] {
            {"Family", "Job", "Times", null, "Due"},
            {null, null, "Cut", "Weld"},
            {"Red", "A", 1, 2, 20},
            {null, "B", 3, 4},
            {"Blue", "C", 5, 1}
        });
        sheet.range(2, 0, 3, 0).merge();
        sheet.range(2, 4, 3, 4).merge();
        sheet.hideRow(4);
        sheet.hideColumn(3);
        Reading reading = Readings.read(saved(), ReadOptions.INFERRED);
        assertThat(Readings.told(reading.shop()))
                .isEqualTo("Cut Weld | A 1 2 due 20 family Red | B 3 4 due 20 family Red | C 5 1 family Blue");
        assertThat(reading.notes()).contains("also read the hidden row 5 and column 4");
    }

    @Test
    void heedsTheUnitsSharesAndMoneyThatFormatsShow() throws Exception {
        Worksheet sheet =
                sheet("Times", new Object[][] {{"Job", "Cut", "Bake", "Good", "Bill"}, {"A", 30, 1.5, 0.9, 100}});
        List<String> formats = List.of("0 \\m\\i\\n", "0.0 \\h", "0%", "#,##0.00 [$€-407]");
        IntStream.range(0, 4)
                .forEach(i -> sheet.style(1, i + 1).format(formats.get(i)).set());
        assertThat(Readings.told(read())).isEqualTo("Cut Bake in min | A 30 90");
    }

    @Test
    void countsToDatesInEitherOfASpreadsheetsCalendars() throws Exception {
        // 45,720 days after 30 December 1899 is 4 March 2025.
        sheet("Times", new Object[][] {{"Job", "Cut (h)", "Due"}, {"A", 1, 45_720.5}})
                .style(1, 2)
                .format("dd.mm.yyyy hh:mm")
                .set();
        ReadOptions options = Readings.options("--start 2025-03-03");
        byte[] usual = saved();
        byte[] from1904 = edited(
                edited(usual, xml -> xml.replace("45720.5", "44258.5")),
                "workbook.xml",
                xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        for (byte[] each : List.of(usual, from1904)) {
            assertThat(Readings.told(Readings.read(each, options).shop())).isEqualTo("Cut in h | A 1 due 36");
        }
    }

    /** Each was saved by LibreOffice from one sheet: a masked name, units in formats, a formula, a clock time and dates. */
    @ParameterizedTest
    @ValueSource(strings = {"xls", "ods", "xlsx"})
    void readsWhatLibreOfficeSaves(String extension) throws Exception {
        Shop shop = Readings.read(savedByLibreOffice(extension), Readings.options("--start 2025-03-04"))
                .shop();
        assertThat(Readings.told(shop))
                .isEqualTo("Cut Bake Weld in min | SO-0007 30 90 45 due 720 | SO-0012 60 120 75 due 1800");
        assertThat(shop.jobs().stream().map(job -> job.notes().get("Customer")))
                .containsExactly("Müller & Söhne", "切削");
    }

    @Test
    void readsStrictOpenXmlAndWorkbooksWithoutStyles() throws Exception {
        sheet("Jobs", JOBS);
        UnaryOperator<String> strict = xml -> xml.replace(
                        "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                        "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                        "http://purl.oclc.org/ooxml/officeDocument/relationships");
        byte[] plain = saved();
        byte[] unstyled = edited(plain, "workbook.xml.rels", xml -> xml.replace("styles.xml", "absent.xml"));
        for (byte[] each : List.of(edited(plain, "", strict), unstyled)) {
            assertThat(Readings.told(Readings.read(each, ReadOptions.INFERRED).shop()))
                    .isEqualTo("Cut Paint | A 1 2 family Red | B 3 4 family White");
        }
    }

    @Test
    void readsEscapesPhoneticRunsIsoDatesAndAnyFormula() throws Exception {
        sheet("Times", new Object[][] {{"Job", "Cut (h)", "Qty_x000D_", "Due"}, {1, 2, 3, 4}});
        byte[] bytes = edited(saved(), xml -> xml.replaceFirst(
                        "<c r=\"A2\".*?</c>",
                        "<c r=\"A2\" t=\"inlineStr\"><is><t>枠</t><rPh sb=\"0\" eb=\"1\"><t>ワク</t></rPh></is></c>")
                .replaceFirst(
                        "<c r=\"B2\".*?</c>",
                        "<c r=\"B2\"><f t=\"shared\" ref=\"B2:B9\" si=\"0\">LOG10(ZZZZ9)</f><v>2</v></c>")
                .replaceFirst("<c r=\"D2\".*?</c>", "<c r=\"D2\" t=\"d\"><v>2025-03-04T09:00:00</v></c>"));
        assertThat(Readings.told(Readings.read(bytes, Readings.options("--start 2025-03-04"))
                        .shop()))
                .isEqualTo("Cut in h | 枠 2 due 9 quantity 3");
    }

    @Test
    void takesTheFormatWhoseConditionHolds() throws Exception {
        sheet("Times", new Object[][] {{"Job", "Cut"}, {"A", 2}, {"B", 45}})
                .range(1, 1, 2, 1)
                .style()
                .format("[&lt;10]0\\ \\h;0\\ \\m\\i\\n")
                .set();
        assertThat(Readings.told(read())).isEqualTo("Cut in min | A 120 | B 45");
    }

    @Test
    void leavesOutASideTableWithTheSameHeadersAndJoinsASheetWithoutACorner() throws Exception {
        sheet("Times", new Object[][] {
            {"Job", "Cut", "Weld", null, "Job", "Cut", "Weld"},
            {"A", 1, 2, null, "A", 1, 3},
            {"B", 3, 4, null, "B", 4, 8}
        });
        sheet("Dates", new Object[][] {{null, "due date"}, {"A", 20}, {"B", 30}});
        assertThat(Readings.told(read())).isEqualTo("Cut Weld | A 1 2 due 20 | B 3 4 due 30");
    }

    @Test
    void splitsLinesThatLandedInOneColumn() throws Exception {
        sheet("Times", new Object[][] {{"Job,Cut,Weld"}, {"A,1,2"}});
        assertThat(Readings.told(read())).isEqualTo("Cut Weld | A 1 2");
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
}
