package org.flowshop.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Budget;
import org.flowshop.solver.EarlierSchedule;
import org.flowshop.solver.EarlierSchedule.Placement;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Sampling;
import org.flowshop.solver.Setting;

/** Reads a result's JSON as a stream, since that of the largest shop is larger than any input. */
final class ResultParser {
    private static final int FORMAT = 1;
    private static final Pattern PLACE = Pattern.compile("at line (\\d{1,9}) column (\\d{1,9})");

    /** No number of a result has more characters, and none has an exponent. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,60}(?:\\.\\d{1,60})?");

    private final JsonReader json;
    private final JsonObject head = new JsonObject();
    private final List<StoredResult.StoredSolution> solutions = new ArrayList<>();
    private int samples;

    private ResultParser(JsonReader json) {
        this.json = json;
    }

    static StoredResult read(Path file, int mostSolutions) throws InputException {
        try (JsonReader json = new JsonReader(open(file))) {
            try {
                return new ResultParser(json).result(mostSolutions);
            } catch (MalformedJsonException
                    | EOFException
                    | JsonParseException
                    | IllegalStateException
                    | UnsupportedOperationException
                    | DateTimeException damaged) {
                throw refusal(file, json, "the JSON is damaged or cut short");
            } catch (IllegalArgumentException wrong) {
                throw refusal(file, json, String.valueOf(wrong.getMessage()));
            }
        } catch (IOException unreadable) {
            throw new InputException(file.toString(), "cannot read the file: " + InputFile.reason(unreadable));
        }
    }

    /** Windows PowerShell redirects output into UTF-16, with a mark. */
    private static Reader open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(1);
        boolean isWide = in.read() >= 0xFE;
        in.reset();
        return new InputStreamReader(in, isWide ? StandardCharsets.UTF_16 : UTF_8);
    }

    private static InputException refusal(Path file, JsonReader json, String cause) {
        Matcher place = PLACE.matcher(json.toString());
        boolean isKnown = place.find();
        return new InputException(
                file.toString(),
                isKnown ? Integer.parseInt(place.group(1)) : 1,
                isKnown ? Integer.parseInt(place.group(2)) : 1,
                "this is no whole result: " + cause + "; write one with fshop solve --out RESULT.json");
    }

    private StoredResult result(int mostSolutions) throws IOException {
        for (json.beginObject(); json.hasNext(); ) {
            String name = json.nextName();
            if (name.equals("solutions")) {
                readSolutions(mostSolutions);
            } else {
                head.add(name, JsonParser.parseReader(json));
            }
            if (name.equals("format") && number(head.get(name)).intValue() > FORMAT) {
                throw new IllegalArgumentException("a later release of Flowshop wrote it");
            }
        }
        if (solutions.isEmpty()) {
            throw new IllegalArgumentException("it has no solutions");
        }
        return new StoredResult(
                text(head, "shop"),
                choice("flow", Flow.values(), Flow::id),
                run(),
                amount("now"),
                choice("status", Result.Status.values(), Result.Status::id),
                amount("lowerBound"),
                amount("seconds").orElse(BigDecimal.ZERO).doubleValue(),
                amount("steps").orElse(BigDecimal.ZERO).longValue(),
                List.copyOf(solutions));
    }

    private Run run() {
        Map<String, Setting> settings = new LinkedHashMap<>();
        member(head, "parameters")
                .getAsJsonObject()
                .asMap()
                .forEach((name, value) -> settings.put(
                        name,
                        Setting.parse(
                                value.isJsonObject()
                                        ? value.toString()
                                                .replace("\"", "")
                                                .replace('{', '[')
                                                .replace('}', ']')
                                        : value.getAsString())));
        Budget budget = new Budget(
                amount("timeLimit")
                        .map(time -> Duration.ofNanos(time.movePointRight(9).longValue())),
                false,
                amount("stepLimit").stream().mapToLong(BigDecimal::longValue).findFirst());
        return new Run(
                        text(head, "run"),
                        text(head, "algorithm"),
                        settings,
                        Optional.of(Goal.parse(text(head, "minimize"))),
                        Optional.of(choice("ranking", Ranking.values(), Ranking::id)),
                        budget,
                        number(member(head, "seed")).longValue(),
                        OptionalInt.of(number(member(head, "threads")).intValue()),
                        texts(member(head, "begin")))
                .withSampling(new Sampling(samples, amount("spread").orElse(BigDecimal.ZERO)));
    }

    private void readSolutions(int most) throws IOException {
        for (json.beginArray(); json.hasNext(); ) {
            if (solutions.size() < most) {
                solutions.add(solution());
            } else {
                json.skipValue();
            }
        }
        json.endArray();
    }

    private StoredResult.StoredSolution solution() throws IOException {
        JsonObject rest = new JsonObject();
        List<Placement> operations = new ArrayList<>();
        for (json.beginObject(); json.hasNext(); ) {
            String name = json.nextName();
            if (name.equals("operations")) {
                for (json.beginArray(); json.hasNext(); ) {
                    operations.add(placement(JsonParser.parseReader(json).getAsJsonObject()));
                }
                json.endArray();
            } else {
                rest.add(name, JsonParser.parseReader(json));
            }
        }
        json.endObject();
        if (operations.isEmpty()) {
            throw new IllegalArgumentException("a solution has no operations");
        }
        samples = rest.has("risk")
                ? number(member(rest.get("risk").getAsJsonObject(), "samples")).intValue()
                : 0;
        Map<String, List<BigDecimal>> ends = new HashMap<>();
        Set<String> late = new HashSet<>();
        for (JsonElement element : member(rest, "jobs").getAsJsonArray()) {
            JsonObject job = element.getAsJsonObject();
            ends.put(text(job, "job"), points(member(job, "end")));
            if (job.has("lateness") && time(job.get("lateness")).expected().signum() > 0) {
                late.add(text(job, "job"));
            }
        }
        List<BigDecimal> point = member(rest, "point").getAsJsonArray().asList().stream()
                .map(ResultParser::number)
                .toList();
        return new StoredResult.StoredSolution(
                new EarlierSchedule(texts(member(rest, "order")), operations, late), point, ends);
    }

    private Placement placement(JsonObject operation) {
        Optional<LocalDateTime> date = Optional.ofNullable(operation.get("startsAt"))
                .map(dates -> dates.isJsonArray()
                        ? dates.getAsJsonArray().asList().stream().findFirst().orElse(dates)
                        : dates)
                .map(first -> LocalDateTime.parse(first.getAsString()));
        return new Placement(
                text(operation, "job"),
                text(operation, "machine"),
                Optional.ofNullable(operation.get("setupStart")).map(this::time),
                time(member(operation, "start")),
                date);
    }

    private Fuzzy time(JsonElement value) {
        List<BigDecimal> points = points(value);
        return new Fuzzy(
                points.get(0),
                points.get(1),
                points.get(2),
                points.get(3),
                amount("height").orElse(BigDecimal.ONE));
    }

    private static List<BigDecimal> points(JsonElement value) {
        List<BigDecimal> points = value.isJsonArray()
                ? value.getAsJsonArray().asList().stream()
                        .map(ResultParser::number)
                        .toList()
                : Collections.nCopies(4, number(value));
        if (points.size() != 4) {
            throw new IllegalArgumentException("a fuzzy time needs four points");
        }
        return points;
    }

    private static BigDecimal number(JsonElement value) {
        if (!value.isJsonPrimitive() || !NUMBER.matcher(value.getAsString()).matches()) {
            throw new IllegalArgumentException("a number is expected, not "
                    + PlainText.quoted(value.isJsonPrimitive() ? value.getAsString() : "a list or null"));
        }
        return new BigDecimal(value.getAsString());
    }

    private Optional<BigDecimal> amount(String name) {
        return Optional.ofNullable(head.get(name))
                .filter(value -> !value.isJsonNull())
                .map(ResultParser::number);
    }

    private <T> T choice(String name, T[] values, Function<T, String> id) {
        String word = text(head, name);
        return Stream.of(values)
                .filter(value -> id.apply(value).equals(word))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("its " + name + " " + PlainText.quoted(word) + " is unknown"));
    }

    private static JsonElement member(JsonObject object, String name) {
        return Optional.ofNullable(object.get(name))
                .orElseThrow(() -> new IllegalArgumentException("the member '" + name + "' is missing"));
    }

    private static String text(JsonObject object, String name) {
        return member(object, name).getAsString();
    }

    private static List<String> texts(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
