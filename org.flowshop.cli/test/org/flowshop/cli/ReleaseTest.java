package org.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds today's command to the files that 0.1.0 wrote. */
class ReleaseTest {
    private static final Path RELEASE = Path.of("../releng/releases/0.1.0");

    @TempDir
    Path folder;

    static List<String> shops() throws IOException {
        try (Stream<Path> files = Files.list(RELEASE.resolve("shops"))) {
            return files.map(file -> file.getFileName().toString().replace(".fshop", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shops")
    void anOldScheduleHasEveryOldNumber(String name) throws IOException {
        JsonObject old = result(name);
        assertContains(evaluate(old, RELEASE.resolve("shops/" + name + ".fshop")), best(old), name);
    }

    @ParameterizedTest
    @MethodSource("shops")
    void aResultHasEveryOldMember(String name) throws IOException {
        JsonObject old = result(name);
        JsonObject now = Call.flagged(
                        "solve", RELEASE.resolve("shops/" + name + ".fshop"), "--steps 200 --threads 1 --format json")
                .json();
        assertThat(now.keySet()).containsAll(old.keySet());
        // A better search may change these.
        List.of("status", "lowerBound", "gap", "seconds", "steps", "solutions").forEach(old::remove);
        assertContains(now, old, name);
    }

    @Test
    void aSheetWithDatesGivesTheOldNumbers() throws IOException {
        JsonObject old = result("imported");
        assertContains(
                evaluate(old, RELEASE.resolve("orders.csv"), "--start", "2027-01-11 06:00", "--hours", "Mon-Fri 6-22"),
                best(old),
                "orders");
    }

    @Test
    void thePlanAndItsDigestsStay() {
        Path plan = folder.resolve("plan.json");
        Call call = Call.of("experiment", RELEASE.resolve("study.fshop"), "--plan", plan);
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(plan).hasSameTextualContentAs(RELEASE.resolve("spark-plan.json"));
    }

    @Test
    void aHalfFinishedExperimentSolvesOnlyTheRest() throws IOException {
        for (String file : List.of("plan.json", "solves-1-of-2.jsonl")) {
            Files.copy(RELEASE.resolve("half-finished").resolve(file), folder.resolve(file));
        }
        Call call = Call.of("experiment", RELEASE.resolve("study.fshop"), "--out", folder);
        assertThat(call.status()).as(call.err()).isZero();
        // Six shops, two runs and two seeds, of which half were done.
        assertThat(Files.readAllLines(folder.resolve("solves.jsonl"))).hasSize(12);
        assertThat(folder.resolve("solves-1-of-2.jsonl"))
                .hasSameBinaryContentAs(RELEASE.resolve("half-finished/solves-1-of-2.jsonl"));
        assertThat(Call.of("report", folder, "--format", "csv").out().lines()).hasSize(1 + 24);
    }

    private static JsonObject result(String name) throws IOException {
        return JsonParser.parseString(Files.readString(RELEASE.resolve("results/" + name + ".json")))
                .getAsJsonObject();
    }

    private static JsonObject best(JsonObject result) {
        return result.getAsJsonArray("solutions").get(0).getAsJsonObject();
    }

    private static JsonObject evaluate(JsonObject old, Path file, String... flags) {
        List<Object> arguments = new ArrayList<>(List.of("evaluate", file, "--format", "json"));
        arguments.addAll(List.of(flags));
        Stream<JsonElement> orders = best(old).has("orders")
                ? best(old).getAsJsonObject("orders").asMap().values().stream()
                : Stream.of(best(old).get("order"));
        orders.forEach(order -> arguments.addAll(List.of(
                "--order",
                order.getAsJsonArray().asList().stream()
                        .map(JsonElement::toString)
                        .collect(Collectors.joining(",")))));
        return Call.of(arguments.toArray()).best();
    }

    /** Objects may have gained members. */
    private static void assertContains(JsonElement now, JsonElement old, String path) {
        if (old instanceof JsonObject object) {
            assertThat(now.getAsJsonObject().keySet()).as(path).containsAll(object.keySet());
            object.asMap()
                    .forEach(
                            (key, value) -> assertContains(now.getAsJsonObject().get(key), value, path + "." + key));
        } else if (old instanceof JsonArray array) {
            assertThat(now.getAsJsonArray()).as(path).hasSize(array.size());
            for (int i = 0; i < array.size(); i++) {
                assertContains(now.getAsJsonArray().get(i), array.get(i), path + "[" + i + "]");
            }
        } else {
            assertThat(now).as(path).isEqualTo(old);
        }
    }
}
