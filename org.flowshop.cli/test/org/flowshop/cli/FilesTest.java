package org.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.solver.Job;
import org.flowshop.solver.Solver;
import org.junit.jupiter.api.Test;

class FilesTest extends Workplace {
    @Test
    void badInputGivesOneAndThePlace() throws IOException {
        Path bad = write("bad.fshop", "machines Cut, Weld\njob A [1]\n");
        Call call = Call.of("check", shop, bad, folder.resolve("absent.csv"));
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).matches(Pattern.quote(bad.toString()) + ":2:\\d+: error: .*"),
                        line -> assertThat(line)
                                .endsWith("absent.csv:1:1: error: cannot read the file: no such file or folder"));
        assertThat(Call.of("check", shop)).isEqualTo(new Call(0, "", ""));
    }

    @Test
    void checkTakesTheFlagsThatItsMessagesName() throws IOException {
        Path wide = write("wide.txt", "5 2 3\n4 5 6\n");
        assertThat(Call.of("check", wide).err()).contains("--jobs-in");
        assertThat(Call.flagged("check", wide, "--jobs-in columns").status()).isZero();
    }

    @Test
    void generatesStages() {
        assertThat(Call.of("generate", "--jobs", 3, "--machines", 3, "--per-stage", "2,1,3")
                        .out())
                .containsPattern("stage M1 +2\nstage M3 +3\n");
    }

    @Test
    void aGuessIsAWarningUntilAFlagSettlesItAndAnErrorUnderStrict() throws IOException {
        Path sheet = write("orders.csv", "Order,Qty,Saw,Sand,Trolleys\nA,5,4,6,2\nB,2,5,2,1\nSpare,1,3,8,3\n");
        Call guessed = Call.of("import", sheet);
        assertThat(guessed.status()).isZero();
        assertThat(guessed.err())
                .contains("orders.csv:1:5: warning: read column 'Trolleys' as a machine", "--ignore-column Trolleys");
        Call strict = Call.flagged("solve", sheet, "--strict");
        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.out()).isEmpty();
        assertThat(strict.err()).contains("orders.csv:1:5: error: ");
        Call settled =
                Call.flagged("import", sheet, "--strict --column Trolleys=weight --ignore-row Spare --times-per order");
        assertThat(settled.out())
                .contains("job A [4, 6] weight 2\njob B [5, 2]\n")
                .doesNotContain("Spare");
        assertThat(Call.flagged("import", sheet, "--column Trolleys=wieght")).satisfies(call -> {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("did you mean 'weight'");
        });
        assertThat(Call.flagged("check", shop, "--strict")).isEqualTo(new Call(0, "", ""));
    }

    @Test
    void importKeepsNamesAndItsOutputIsFormattedAndValid() throws IOException {
        Call call = Call.of(
                "import",
                write(
                        "sheet.csv",
                        "Job;Schweißen;run;Due;Family\n\"Door \"\"7\"\"\";1,5;(1; 2; 4);9;Dark red\n007;2;;;job\n"));
        assertThat(call.err()).contains("sheet.csv: note: read 2 jobs on 2 machines: Schweißen, run");
        Path imported = write("sheet.fshop", call.out());
        assertThat(Call.of("format", "--check", imported)).isEqualTo(new Call(0, "", ""));
        assertThat(ShopFile.read(imported, Solver.create()).shop().orElseThrow().jobs())
                .extracting(Job::name)
                .containsExactly("Door \"7\"", "007");
    }

    @Test
    void formatsInPlaceInTheFilesEncoding() throws IOException {
        Path messy = Files.writeString(
                folder.resolve("messy.fshop"), "\uFEFF" + SHOP.replace(", ", " ,"), StandardCharsets.UTF_16LE);
        assertThat(Call.of("format", "--check", messy).status()).isEqualTo(1);
        assertThat(Call.of("format", messy).status()).isZero();
        assertThat(Files.readString(messy, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFF" + SHOP);
    }

    @Test
    void aModelGoesToXmiAndBackWithItsRuns() throws IOException {
        Path text = write("line.fshop", "machines M, N job B [5, 1] job A [1, 5] run Sum { minimize flowtime }");
        Path xmi = folder.resolve("other.xmi");

        assertThat(Call.of("import", text, "--out", xmi)).isEqualTo(new Call(0, "", ""));
        assertThat(Call.of("check", xmi)).isEqualTo(new Call(0, "", ""));
        assertThat(Call.flagged("solve", xmi, "--format json").score()).isEqualTo(6 + 7);
        assertThat(Call.of("import", xmi).out())
                .startsWith("shop \"line\"")
                .endsWith("run Sum {\n  minimize flowtime\n}\n");
        assertThat(Call.of("check", write("bad.xmi", Files.readString(xmi).replace(">5<", ">-5<")))
                        .err())
                .contains("bad.xmi:5:3: error: a time cannot be negative");
    }
}
