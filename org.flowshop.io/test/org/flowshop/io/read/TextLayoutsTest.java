package org.flowshop.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.report.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextLayoutsTest {
    static Stream<Arguments> readable() throws IOException {
        return Readings.cases("readable.txt");
    }

    static Stream<Arguments> refused() throws IOException {
        return Readings.cases("refused.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("readable")
    void reads(String title, String text, String expected) throws InputException {
        assertThat(Readings.told(Readings.read(text).shop())).as(title).isEqualTo(expected);
        assertThat(Readings.told(Readings.read(text.replace("\n", "\r\n")).shop()))
                .as(title)
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void refuses(String title, String text, String expected) {
        String said;
        try {
            said = "read as " + Readings.told(Readings.read(text).shop());
        } catch (InputException refusal) {
            said = refusal.getMessage();
        }
        assertThat(said).as(title).contains(expected.split(" \\.\\.\\. "));
    }

    @Test
    void saysWhatItInferredAndLeftOut() throws InputException {
        Reading reading = Readings.read(
                "Week 12\nJob,Cut,Weld,Total,Customer,Due\nA,1,,1,Acme,9\nB,3,4,7,Bolt,8\nTotal,4,4,8,,\n");
        assertThat(String.join("\n", reading.notes()))
                .contains(
                        "row 1 ('Week 12')",
                        "row 5 as totals",
                        "2 machines: Cut, Weld",
                        "column Total",
                        "column Customer",
                        "Due as due dates",
                        "row 3, column 3");
    }

    @Test
    void flagsSettleWhatIsAmbiguous() throws InputException {
        assertThat(told("1 5 7\n4 6 9\n", Readings.options("--jobs-in columns")))
                .isEqualTo("M1 M2 | J1 1 4 | J2 5 6 | J3 7 9");
        ReadOptions options =
                Readings.options("--names no --decimal comma --unit min --column weld=ignore --column Release=machine");
        assertThat(told("Cut;Weld;Release\n1.200;2;1:30\n2;3;4\n", options))
                .isEqualTo("Cut Release in min | J1 1200 90 | J2 2 4");
    }

    private static String told(String text, ReadOptions options) throws InputException {
        return Readings.told(Readings.read(text.getBytes(UTF_8), options).shop());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Tür",
        "UTF-16, Tür",
        "UTF-16LE, 切削",
        "UTF-16BE, Tür",
        "x-UTF-16LE-BOM, Tür",
        "windows-1252, Größe",
        "windows-1252, Pièce d'été",
        "windows-1250, Wał korbowy",
        "windows-1251, Корпус насоса",
        "Shift_JIS, フレーム加工",
        "GBK, 发动机外壳加工"
    })
    void keepsNamesInEveryUsualEncoding(String encoding, String name) throws InputException {
        byte[] bytes = ("Job;Cut;Weld\n" + name + ";1;2\nB;3;4\n").getBytes(Charset.forName(encoding));
        assertThat(Readings.read(bytes, ReadOptions.INFERRED)
                        .shop()
                        .jobs()
                        .get(0)
                        .name())
                .isEqualTo(name);
    }

    @Test
    void pointsAtAStrayByteInUtf8() {
        byte[] bytes = "Job,Süd,Öl\nT?r,1,2\n".getBytes(UTF_8);
        bytes[14] = (byte) 0xFC;
        assertThatThrownBy(() -> Readings.read(bytes, ReadOptions.INFERRED))
                .hasMessageContaining("shop.csv:2:2: error")
                .hasMessageContaining("UTF-8");
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThatThrownBy(() -> Readings.read("5,6,7\n".repeat(20_002))).hasMessageContaining("at most 20,000 jobs");
        assertThatThrownBy(() -> Readings.read("1,".repeat(Grid.MOST_CELLS + 1)))
                .hasMessageContaining("limits are 20,000 jobs");
        assertThatThrownBy(() -> Readings.read("A,B\n" + "9".repeat(100_000) + ",1\n"))
                .hasMessageContaining("at most 15 digits");
    }

    @Test
    void reportsAtMostAHundredErrors() {
        assertThatThrownBy(() -> Readings.read("A,B,C\n" + "1,-2,3\n".repeat(300)))
                .isInstanceOfSatisfying(InputException.class, refusal -> assertThat(refusal.diagnostics())
                        .hasSize(100));
    }
}
