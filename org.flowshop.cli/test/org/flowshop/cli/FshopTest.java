package org.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.io.write.ResultFormat;
import org.flowshop.solver.AlgorithmInfo;
import org.flowshop.solver.Job;
import org.flowshop.solver.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FshopTest {
    /** By Johnson's rule the best order is B, A, C, which ends at 10. The order A, B, C ends at 11. */
    private static final String SHOP =
            """
            machines Cut, Weld

            job A [3, 4]
            job B [1, 3]
            job C [5, 1]
            """;

    @TempDir
    Path folder;

    private Path shop;

    @BeforeEach
    void writeShop() throws IOException {
        shop = write(
                "line.fshop",
                SHOP + "run First { algorithm neh }\nrun Flow { minimize flowtime }\nschedule Today [A, B, C]\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aCleanSolvePrintsOnlyItsResult() {
        Call call = Call.of("solve", shop, "--algorithm", "auto");
        assertThat(call.status()).isZero();
        assertThat(call.err()).isEmpty();
        assertThat(call.out())
                .containsPattern("Makespan +10\n")
                .containsPattern("Lower bound +10\n")
                .containsPattern("Gap +0%\n")
                .contains("optimal");
    }

    @Test
    void flagsOverrideTheRun() {
        JsonObject json = Call.of(
                        "solve",
                        shop,
                        "--run",
                        "Flow",
                        "--algorithm",
                        "ig",
                        "--steps",
                        7,
                        "--seed",
                        9,
                        "--threads",
                        1,
                        "--flow",
                        "blocking",
                        "--begin",
                        "C",
                        "--format",
                        "json")
                .json();
        assertThat(Stream.of("run", "algorithm", "minimize", "stepLimit", "seed", "threads", "flow")
                        .map(name -> json.get(name).getAsString()))
                .containsExactly("Flow", "ig", "flowtime", "7", "9", "1", "blocking");
        assertThat(json.getAsJsonArray("solutions")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonArray("order")
                        .get(0)
                        .getAsString())
                .isEqualTo("C");
    }

    @Test
    void evaluatesOrdersAndSchedules() {
        assertThat(Call.of("evaluate", shop, "--order", "B, A,C", "--format", "json")
                        .best()
                        .get("score")
                        .getAsInt())
                .isEqualTo(10);
        assertThat(Call.of("evaluate", shop, "--schedule", "Today", "--format", "json")
                        .best()
                        .get("score")
                        .getAsInt())
                .isEqualTo(11);
        assertThat(Call.of(
                                "evaluate",
                                shop,
                                "--flow",
                                "passing",
                                "--order",
                                "A,B,C",
                                "--order",
                                "B,A,C",
                                "--format",
                                "json")
                        .best()
                        .get("score")
                        .getAsInt())
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slove FILE | did you mean 'solve'",
                "solve | FILE",
                "solve FILE --tiem 1 | did you mean '--time'",
                "solve FILE --time 0 | above 0",
                "solve FILE --steps 0 | at least 1",
                "solve FILE --seed x | whole number",
                "solve FILE --threads 0 | threads must be",
                "solve FILE --run Frist | did you mean 'First'",
                "solve FILE --algorithm nhe | did you mean 'neh'",
                "solve FILE --set x | NAME=VALUE",
                "solve FILE --minimize makespam | did you mean 'makespan'",
                "solve FILE --flow x | choose from permutation",
                "solve FILE --out a.pdf | .xlsx",
                "solve FILE --instance 2 | one shop",
                "evaluate FILE | --order",
                "evaluate FILE --order A,B | lacks 1 job: C",
                "evaluate FILE --order A,A,B | twice",
                "generate --taillard 121 | 1 to 120",
                "generate --jobs 5 | --machines",
                "generate --jobs 30000 --machines 2 | 20,000 jobs",
                "algorithms nhe | did you mean 'neh'",
                "experiment FILE | --out DIR",
                "experiment FILE --out x --shard 0/2 | K from 1"
            })
    void badUsageGivesTwoAndSaysWhy(String line, String reason) {
        Call call = Call.of(Stream.of(line.split(" "))
                .map(word -> word.equals("FILE") ? shop : word)
                .toArray());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains(reason).doesNotContain("Exception", "java.");
    }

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
    void writesEveryFormatAndRefusesAnUnwritableTargetFirst() {
        List<Object> line = new ArrayList<>(List.of("solve", shop));
        Stream.of(ResultFormat.values())
                .forEach(format -> line.addAll(List.of("--out", folder.resolve("result." + format.extension()))));
        assertThat(Call.of(line.toArray()).status()).isZero();
        assertThat(ResultFormat.values())
                .allSatisfy(format -> assertThat(folder.resolve("result." + format.extension()))
                        .isNotEmptyFile());
        Call refused = Call.of("solve", shop, "--out", folder.resolve("absent/result.csv"));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path table = write("line.csv", "Job,Cut\nA,1\n");
        assertThat(Call.of("solve", table, "--out", table).status()).isEqualTo(2);
        assertThat(table).hasContent("Job,Cut\nA,1\n");
    }

    @Test
    void anInterruptedSolveWritesItsBestAndGives130() throws IOException {
        Path hard = write("hard.fshop", Call.of("generate", "--taillard", 51).out());
        Interruption interruption = new Interruption();
        interruption.request();
        Call call = Call.with(interruption, false, "solve", hard, "--time", 600, "--out", folder.resolve("best.json"));
        assertThat(call.status()).isEqualTo(130);
        assertThat(folder.resolve("best.json")).content().contains("\"status\": \"cancelled\"");
    }

    @Test
    void onlyATerminalGetsProgress() throws IOException {
        Path file = write("study.fshop", SHOP + "run R { algorithm neh }\nexperiment E { runs R  seeds 1 to 2 }");
        assertThat(Call.with(new Interruption(), true, "experiment", file, "--out", folder.resolve("a"))
                        .err())
                .contains("of 2 solves")
                .endsWith("\r");
        assertThat(Call.of("experiment", file, "--out", folder.resolve("b")).err())
                .isEmpty();
    }

    @Test
    void taillardsFirstShopGivesNehsPublishedValue() throws IOException {
        Path first = write("first.fshop", Call.of("generate", "--taillard", 1).out());
        assertThat(Call.of("solve", first, "--algorithm", "neh", "--format", "json")
                        .best()
                        .get("score")
                        .getAsInt())
                .isEqualTo(1286);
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
    void runsShardsAndMergesThem() throws IOException {
        Path file = write(
                "study.fshop",
                "run Neh { algorithm neh }\nexperiment E { shops taillard 1 to 1  shops \"line.fshop\"  runs Neh  seeds 1 to 2 }");
        assertThat(Call.of("experiment", file, "--out", folder.resolve("a"), "--shard", "1/2")
                        .status())
                .isZero();
        assertThat(Call.of("report", folder.resolve("a")).out()).contains("2 solves missing");
        assertThat(Call.of("experiment", file, "--out", folder.resolve("b"), "--shard", "2/2")
                        .status())
                .isZero();
        Call report = Call.of("report", folder.resolve("a"), folder.resolve("b"), "--format", "csv");
        assertThat(report.out().lines().map(line -> String.join(",", Arrays.copyOf(line.split(","), 4))))
                .containsExactly(
                        "shop,run,seed,score",
                        "ta001,Neh,1,1286",
                        "ta001,Neh,2,1286",
                        "line,Neh,1,10",
                        "line,Neh,2,10");
    }

    @Test
    void describesEveryAlgorithm() {
        for (AlgorithmInfo info : Solver.create().algorithms()) {
            assertThat(Call.of("algorithms").out()).contains(info.description());
            String details = Call.of("algorithms", info.id()).out();
            info.parameters().forEach(parameter -> assertThat(details).contains(parameter.name(), parameter.range()));
        }
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("<version>"
                        + Call.of("--version").out().strip().replace("fshop ", "") + "(-SNAPSHOT)?</version></parent>");
    }

    @Test
    void theManualNamesEveryFlag() throws IOException {
        String manual = Files.readString(Path.of("../docs/cli.md"));
        for (String command : List.of(
                "solve",
                "evaluate",
                "check",
                "format",
                "import",
                "generate",
                "algorithms",
                "experiment",
                "report",
                "lsp",
                "ide")) {
            Pattern.compile("--[a-z-]+")
                    .matcher(Call.of("help", command).out())
                    .results()
                    .forEach(flag -> assertThat(manual).contains("fshop " + command, flag.group()));
        }
    }
}
