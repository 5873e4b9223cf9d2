package org.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.io.InputFile;
import org.flowshop.io.read.StoredResult;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solver;
import org.junit.jupiter.api.Test;

/** Priorities, earlier plans, explanations and risk. */
class AnswersTest extends Workplace {
    /** In the order A, B, C, Cut starts them at 0, 3 and 4, and they end at 7, 10 and 11. */
    private Path today() {
        Path plan = folder.resolve("today.json");
        assertThat(Call.of("evaluate", shop, "--schedule", "Today", "--out", plan)
                        .status())
                .isZero();
        return plan;
    }

    private static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    /** The makespan 10 needs B first; then A, C end at 8 and 10, and C, A at 7 and 13. */
    @Test
    void aLaterLevelOnlyBreaksTies() {
        assertThat(Call.of(
                                "solve",
                                shop,
                                "--algorithm",
                                "auto",
                                "--minimize",
                                "makespan then flowtime",
                                "--format",
                                "json")
                        .best()
                        .get("point"))
                .isEqualTo(json("[10, 22]"));
    }

    @Test
    void anEarlierPlanIsScoredOnTheShopAsItIsNow() throws IOException {
        Path plan = today();
        Path slower = write("slower.fshop", SHOP.replace("[5, 1]", "[5, 6]"));
        assertThat(Call.of("evaluate", slower, "--from", plan, "--format", "json")
                        .score())
                .isEqualTo(16);
        assertThat(Call.of("solve", shop, "--algorithm", "auto", "--from", plan, "--format", "json")
                        .score())
                .isEqualTo(10);
    }

    /** At 2, A is on Cut. The rush order follows it there from 3 to 4, and on Weld it ends at 8. */
    @Test
    void replanningKeepsThePastAndSaysWhatMoved() throws IOException {
        Path rush = write("rush.fshop", SHOP + "job Rush [1, 1] due 8\n");
        Path plan = folder.resolve("replanned.json");
        Call call = Call.of(
                "solve", rush, "--minimize", "tardiness then makespan", "--from", today(), "--now", 2, "--out", plan);
        assertThat(call.out())
                .containsPattern("Now +2\nMoved +B, C\nBecame late +none\n")
                .containsPattern("Order +A, Rush, B, C\n");
        assertThat(Call.of("evaluate", rush, "--from", plan, "--format", "json").score())
                .isEqualTo(12);
    }

    @Test
    void aPlanThatDoesNotFitIsBadInput() throws IOException {
        Path plan = today();
        Map<Call, String> calls = Map.of(
                Call.of("solve", write("other.fshop", "machines Cut, Weld\njob X [1, 1]\n"), "--from", plan), "no job",
                Call.of("evaluate", write("moved.fshop", SHOP.replace("Cut, Weld", "P, Q")), "--from", plan),
                        "no machine",
                Call.of("solve", write("late.fshop", SHOP.replace("[3, 4]", "[9, 4]")), "--from", plan, "--now", 5),
                        "B",
                Call.of("explain", shop, "--from", shop), "no whole result");
        calls.forEach((call, reason) -> {
            assertThat(call.status()).as(call.err()).isEqualTo(1);
            assertThat(call.err()).containsPattern(":\\d+:\\d+: error: .*" + reason);
        });
        assertThat(Call.of("solve", shop, "--algorithm", "auto", "--from", plan, "--now", "2027-01-11")
                        .err())
                .contains("--now: a date needs the start");
    }

    @Test
    void everyResultOfTheFirstReleaseOpensUnchanged() throws Exception {
        Path release = Path.of("../releng/releases/0.1.0");
        List<Path> results;
        try (Stream<Path> files = Files.list(release.resolve("results"))) {
            results = files.toList();
        }
        assertThat(results).isNotEmpty();
        for (Path file : results) {
            Solver solver = Solver.create();
            Shop old = ShopFile.read(
                            release.resolve("shops").resolve(InputFile.stem(file.toString()) + ".fshop"), solver)
                    .shop()
                    .orElseThrow();
            StoredResult stored = StoredResult.read(file);
            assertThat(stored.isCurrent(stored.on(solver, old))).as("%s", file).isTrue();
        }
    }

    /** One oven makes the second job wait 10, and a second oven makes none wait. */
    @Test
    void explainGivesCausesAndRemedies() throws IOException {
        Path ovens =
                write("ovens.fshop", "// Bakery\nmachines Mix, Oven\njob A [0, 10] due 10\njob B [0, 10] due 12\n");
        Path page = folder.resolve("why.html");
        JsonObject answer = Call.of(
                        "explain", ovens, "--minimize", "tardiness", "--steps", 50, "--format", "json", "--out", page)
                .json();
        assertThat(answer.get("score").getAsInt()).isEqualTo(8);
        assertThat(answer.get("bottleneck").getAsString()).isEqualTo("Oven");
        JsonObject late = answer.getAsJsonArray("late").get(0).getAsJsonObject();
        assertThat(late.get("lateness").getAsInt()).isEqualTo(8);
        assertThat(late.getAsJsonArray("causes"))
                .containsExactlyInAnyOrder(
                        json("{kind: queue, stage: Oven, time: 10}"), json("{kind: work, stage: Oven, time: 10}"));
        JsonObject remedy = answer.getAsJsonArray("remedies").get(0).getAsJsonObject();
        assertThat(Stream.of("kind", "stage", "score")
                        .map(name -> remedy.get(name).getAsString()))
                .containsExactly("machine", "Oven", "0");
        Path changed = write("changed.fshop", remedy.get("shop").getAsString());
        assertThat(changed).content().startsWith("// Bakery\n");
        assertThat(Call.flagged("solve", changed, "--minimize tardiness --format json")
                        .score())
                .isZero();
        String sentence = "A second Oven: nothing is late; tardiness 0 instead of 8.";
        assertThat(page).content().contains(sentence);
        assertThat(Call.flagged("explain", ovens, "--minimize tardiness --steps 50")
                        .out())
                .contains("B is 8 late.", sentence);
    }

    /** A triangle from 50 to 150 has its median at 100, and 87.5% of it lies below 125. */
    @Test
    void aSimulationGivesTheChanceOfBeingOnTime() throws IOException {
        Path one = write("one.fshop", "machines Cut\njob A [100] due 125\n");
        String flags = "--order A --simulate 20000 --spread 50 ";
        JsonObject risk =
                Call.flagged("evaluate", one, flags + "--format json").best().getAsJsonObject("risk");
        assertThat(risk.get("samples").getAsInt()).isEqualTo(20_000);
        assertThat(risk.getAsJsonObject("makespan").get("p50").getAsDouble()).isCloseTo(100, within(1.0));
        assertThat(risk.getAsJsonArray("jobs")
                        .get(0)
                        .getAsJsonObject()
                        .get("onTime")
                        .getAsDouble())
                .isCloseTo(0.875, within(0.01));
        Path page = folder.resolve("risk.html");
        assertThat(Call.flagged("evaluate", one, flags + "--out " + page).out()).contains("on time %", "Makespan p90");
        assertThat(page).content().contains("20,000 samples", "on time %", "--simulate 20000 --spread 50");
    }

    /** From Monday 8:00 with a break from 12 to 13, 290 minutes end at 13:50. */
    @Test
    void flagsGiveAFileItsCalendar() throws IOException {
        Path file = write("day.fshop", "unit min\nmachines Cut, Weld\njob A [200, 90]\n");
        assertThat(Call.of("solve", file, "--start", "2027-01-11 08:00", "--hours", "Mon-Fri 8-12 13-17")
                        .out())
                .containsPattern("End +Mon 2027-01-11 13:50\n");
    }
}
