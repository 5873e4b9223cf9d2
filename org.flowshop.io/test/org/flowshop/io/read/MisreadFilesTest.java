package org.flowshop.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A small file for each kind that release 0.1.0 misread or refused. They lie outside the project, and their right readings are model-labelled. */
class MisreadFilesTest {
    private static final Path FOLDER = Path.of("../../shared/data/misread");

    @BeforeAll
    static void needsTheData() {
        assumeTrue(Files.isDirectory(FOLDER), "the files are not in ../shared/data/misread");
    }

    static Stream<Arguments> files() throws IOException {
        return JsonParser.parseString(Files.readString(FOLDER.resolve("expected.json")))
                .getAsJsonObject()
                .entrySet()
                .stream()
                .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void isReadRightly(String file, JsonObject expected) throws InputException {
        String[] flags = (expected.has("flags") ? String.join(" ", texts(expected.get("flags"))) : "")
                .split("(?<=--instance \\d)");
        boolean picks = flags[0].startsWith("--instance");
        String options =
                picks ? String.join("", List.of(flags).subList(1, flags.length)).strip() : flags[0];
        if (file.equals("factories-line.txt")) {
            assertThatThrownBy(() -> ForeignFile.open(FOLDER.resolve(file), ReadOptions.INFERRED)
                            .read(0))
                    .hasMessageContainingAll(":2:1:", "2 factories", "distributed flow shop", "--ignore-row 2");
            options = "--ignore-row 2";
        }
        Shop shop = ForeignFile.open(FOLDER.resolve(file), Readings.options(options))
                .read(Optional.of(flags[0].replace("--instance ", "")).filter(any -> picks))
                .shop();
        Map<String, Function<Job, Object>> members = Map.of(
                "times", MisreadFilesTest::times,
                "due", job -> job.due().map(BigDecimal::toPlainString).orElse("none"),
                "weight", Job::weight,
                "quantity", Job::quantity,
                "jobs", Job::name);
        members.forEach((name, member) -> {
            if (expected.has(name)) {
                assertThat(shop.jobs().stream().map(member).map(value -> value.toString()
                                .replace(", ", ",")))
                        .as(name)
                        .isEqualTo(texts(expected.get(name)));
            }
        });
        assertThat(shop.jobs()).allMatch(job -> job.due().isPresent() == expected.has("due"));
        if (expected.has("machines")) {
            assertThat(shop.machines().stream().map(Machine::name)).isEqualTo(texts(expected.get("machines")));
        }
        if (expected.has("stages")) {
            assertThat(shop.stages().stream()
                            .map(stage -> String.valueOf(stage.machines().size())))
                    .isEqualTo(texts(expected.get("stages")));
        }
        if (expected.has("setups")) {
            assertThat(shop.machines().stream()
                            .map(machine ->
                                    matrix(machine, shop.jobs()).toString().replace(" ", "")))
                    .isEqualTo(texts(expected.get("setups")));
        }
    }

    private static List<String> times(Job job) {
        return IntStream.range(0, job.times().size())
                .mapToObj(k -> job.machineTimes().containsKey(k)
                        ? job.machineTimes().get(k).entrySet().stream()
                                .map(own -> '"' + own.getKey() + "\":" + own.getValue())
                                .collect(Collectors.joining(",", "{", "}"))
                        : job.times().get(k).orElseThrow().toString())
                .toList();
    }

    private static List<List<Fuzzy>> matrix(Machine machine, List<Job> jobs) {
        Map<String, Fuzzy> times = machine.setups().stream()
                .collect(Collectors.toMap(
                        setup -> setup.from().orElseThrow() + setup.to().orElseThrow(), Setup::time));
        return jobs.stream()
                .map(from -> jobs.stream()
                        .map(to -> times.getOrDefault(from.name() + to.name(), Fuzzy.ZERO))
                        .toList())
                .toList();
    }

    private static List<String> texts(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.toString())
                .toList();
    }
}
