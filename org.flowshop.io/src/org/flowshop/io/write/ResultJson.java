package org.flowshop.io.write;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;
import org.flowshop.io.ShopTimes;
import org.flowshop.solver.EarlierSchedule;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Result;
import org.flowshop.solver.Risk;
import org.flowshop.solver.Run;
import org.flowshop.solver.Setting;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;
import org.flowshop.solver.Stage;

/** Writes a result as JSON. Scripts rely on every member: only add. */
final class ResultJson {
    private static final int FORMAT = 1;
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private interface Part {
        void write() throws IOException;
    }

    private final Result result;
    private final Shop shop;
    private final ShopTimes times;
    private final JsonWriter json;

    ResultJson(Result result, Writer out) {
        this.result = result;
        shop = result.shop();
        times = new ShopTimes(shop);
        json = writer(out);
    }

    static JsonWriter writer(Writer out) {
        JsonWriter json = new JsonWriter(new Escaping(out));
        json.setFormattingStyle(FormattingStyle.PRETTY);
        return json;
    }

    void write() throws IOException {
        Run run = result.run();
        json.beginObject().name("format").value(FORMAT).name("shop").value(shop.name());
        texts("jobs", shop.jobs().stream().map(Job::name).toList());
        texts("machines", shop.machines().stream().map(Machine::name).toList());
        if (shop.hasParallelMachines()) {
            json.name("stages").beginArray();
            for (Stage stage : shop.stages()) {
                line(() -> {
                    json.name("name").value(stage.name());
                    texts(
                            "machines",
                            stage.machines().stream().map(Machine::name).toList());
                });
            }
            json.endArray();
        }
        if (times.hasDates()) {
            json.name("start").value(shop.calendar().start().orElseThrow().toString());
        }
        json.name("unit").value(shop.unit()).name("flow").value(shop.flow().id());
        if (shop.isFuzzy()) {
            number("height", shop.height());
        }
        json.name("run").value(run.name()).name("algorithm").value(run.algorithm());
        writeParameters();
        json.name("minimize")
                .value(result.goal().toString())
                .name("ranking")
                .value(result.ranking().id())
                .name("seed")
                .value(run.seed());
        json.name("threads").value(run.threads().orElse(1));
        number("timeLimit", run.budget().timeFor(shop).map(RunFlags::seconds));
        number(
                "stepLimit",
                run.budget().steps().stream().mapToObj(BigDecimal::valueOf).findFirst());
        texts("begin", run.begin());
        if (run.now().isPresent()) {
            number("now", run.now());
        }
        if (run.sampling().spread().signum() > 0) {
            number("spread", run.sampling().spread());
        }
        json.name("status").value(result.status().id());
        number("lowerBound", result.lowerBound());
        number(
                "gap",
                result.gap().stream()
                        .mapToObj(gap -> new BigDecimal(Figures.rounded(gap, 9)))
                        .findFirst());
        number("seconds", new BigDecimal(Figures.rounded(result.seconds(), 6)));
        json.name("steps").value(result.steps()).name("solutions").beginArray();
        for (Solution solution : result.solutions()) {
            write(solution);
        }
        json.endArray().endObject().flush();
    }

    private void writeParameters() throws IOException {
        json.name("parameters").beginObject();
        for (Map.Entry<String, Setting> entry : result.run().settings().entrySet()) {
            if (entry.getValue() instanceof Setting.Amount amount) {
                number(entry.getKey(), amount.value());
            } else if (entry.getValue() instanceof Setting.Mix mix) {
                json.name(entry.getKey()).beginObject();
                for (Map.Entry<String, BigDecimal> weight : mix.weights().entrySet()) {
                    number(weight.getKey(), weight.getValue());
                }
                json.endObject();
            } else {
                json.name(entry.getKey()).value(entry.getValue().toString());
            }
        }
        json.endObject();
    }

    private void write(Solution solution) throws IOException {
        json.beginObject();
        if (solution.label().isPresent()) {
            json.name("label").value(solution.label().get());
        }
        number("score", solution.score());
        json.name("point").jsonValue(array(solution.point())).name("objectives").beginObject();
        for (Map.Entry<Objective, Fuzzy> entry : solution.objectives().entrySet()) {
            if (entry.getKey().isFuzzy()) {
                time(entry.getKey().id(), entry.getValue());
            } else {
                number(entry.getKey().id(), entry.getValue().expected());
            }
        }
        json.endObject();
        texts("order", names(solution.order()));
        List<Machine> machines = shop.machines();
        if (shop.flow() == Flow.PASSING || shop.hasParallelMachines()) {
            json.name("orders").beginObject();
            for (int machine = 0; machine < machines.size(); machine++) {
                texts(machines.get(machine).name(), names(solution.schedule().order(machine)));
            }
            json.endObject();
        }
        json.name("idle").beginObject();
        List<BigDecimal> idle = solution.idle();
        for (int machine = 0; machine < machines.size(); machine++) {
            number(machines.get(machine).name(), idle.get(machine));
        }
        json.endObject().name("jobs").beginArray();
        for (int job : solution.order()) {
            line(() -> writeJob(solution, job));
        }
        json.endArray().name("operations").beginArray();
        for (Operation operation : solution.operations()) {
            line(() -> write(operation));
        }
        json.endArray();
        if (result.run().now().isPresent()) {
            EarlierSchedule earlier = result.run().from().orElseThrow();
            texts("moved", earlier.movedIn(shop, solution));
            texts("becameLate", earlier.madeLateIn(shop, solution));
        }
        if (solution.risk().isPresent()) {
            write(solution.risk().get());
        }
        json.endObject();
    }

    private void write(Risk risk) throws IOException {
        json.name("risk").beginObject().name("samples").value(risk.samples()).name("makespan");
        line(() -> {
            number("mean", risk.makespan().mean());
            number("p50", risk.makespan().p50());
            number("p90", risk.makespan().p90());
            number("p95", risk.makespan().p95());
        });
        json.name("jobs").beginArray();
        for (int job = 0; job < risk.jobs().size(); job++) {
            String name = shop.jobs().get(job).name();
            Risk.JobRisk own = risk.jobs().get(job);
            line(() -> {
                json.name("job").value(name);
                number("p90", own.p90());
                if (own.onTime().isPresent()) {
                    number("onTime", new BigDecimal(Figures.rounded(own.onTime().getAsDouble(), 9)));
                }
            });
        }
        json.endArray().endObject();
    }

    private void writeJob(Solution solution, int index) throws IOException {
        Job job = shop.jobs().get(index);
        json.name("job").value(job.name());
        time("end", solution.end(index));
        if (job.release().signum() > 0) {
            number("release", job.release());
        }
        Optional<Fuzzy> lateness = solution.lateness(index);
        if (lateness.isPresent()) {
            number("due", job.due());
            time("lateness", lateness.get());
        }
        if (times.hasDates()) {
            dates("endsAt", point -> times.endAt(solution.end(index).points().get(point)));
            if (lateness.isPresent()) {
                json.name("dueAt").value(times.dueAt(job).orElseThrow().toString());
            }
        }
        if (!job.notes().isEmpty()) {
            json.name("notes").beginObject();
            for (Map.Entry<String, String> note : job.notes().entrySet()) {
                json.name(note.getKey()).value(note.getValue());
            }
            json.endObject();
        }
    }

    private void write(Operation operation) throws IOException {
        json.name("job").value(shop.jobs().get(operation.job()).name());
        json.name("machine").value(shop.machines().get(operation.machine()).name());
        if (shop.hasParallelMachines()) {
            json.name("stage")
                    .value(shop.stages().get(shop.stageOf(operation.machine())).name());
        }
        time("start", operation.start());
        time("end", operation.end());
        if (operation.hasSetup()) {
            time("setupStart", operation.setupStart());
            time("setupEnd", operation.setupEnd());
        }
        if (shop.flow() == Flow.BLOCKING) {
            time("leave", operation.leave());
        }
        if (times.hasDates()) {
            dates("startsAt", point -> times.startAt(operation.start().points().get(point)));
            dates(
                    "endsAt",
                    point -> times.endAt(
                            operation.start().points().get(point),
                            operation.end().points().get(point)));
        }
        if (!operation.pauses().isEmpty()) {
            json.name("pauses")
                    .jsonValue(operation.pauses().stream()
                            .map(pause -> array(List.of(pause.from(), pause.to())))
                            .collect(Collectors.joining(", ", "[", "]")));
        }
    }

    /** One, or in a fuzzy shop one for each of the four points. */
    private void dates(String name, IntFunction<LocalDateTime> ofPoint) throws IOException {
        if (shop.isFuzzy()) {
            texts(
                    name,
                    IntStream.range(0, 4)
                            .mapToObj(ofPoint)
                            .map(LocalDateTime::toString)
                            .toList());
        } else {
            json.name(name).value(ofPoint.apply(0).toString());
        }
    }

    private List<String> names(List<Integer> jobs) {
        return jobs.stream().map(job -> shop.jobs().get(job).name()).toList();
    }

    private void line(Part members) throws IOException {
        json.beginObject().setFormattingStyle(ONE_LINE);
        members.write();
        json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
    }

    private void texts(String name, List<String> texts) throws IOException {
        FormattingStyle around = json.getFormattingStyle();
        json.name(name).beginArray().setFormattingStyle(ONE_LINE);
        for (String text : texts) {
            json.value(text);
        }
        json.endArray().setFormattingStyle(around);
    }

    private void time(String name, Fuzzy time) throws IOException {
        json.name(name)
                .jsonValue(shop.isFuzzy() ? array(time.points()) : time.a().toPlainString());
    }

    private static String array(List<BigDecimal> numbers) {
        return numbers.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", ", "[", "]"));
    }

    private void number(String name, BigDecimal number) throws IOException {
        json.name(name).jsonValue(number.toPlainString());
    }

    private void number(String name, Optional<BigDecimal> number) throws IOException {
        json.name(name).jsonValue(number.map(BigDecimal::toPlainString).orElse("null"));
    }

    /** JSON may hold controls beyond ASCII's as they are, but a terminal would obey them. */
    private static final class Escaping extends FilterWriter {
        Escaping(Writer out) {
            super(out);
        }

        @Override
        public void write(String text, int offset, int length) throws IOException {
            int start = offset;
            for (int i = offset; i < offset + length; i++) {
                char c = text.charAt(i);
                if (c > '~' && !Character.isSurrogate(c) && PlainText.isControl(c)) {
                    out.write(text, start, i - start);
                    out.write(PlainText.of(String.valueOf(c)));
                    start = i + 1;
                }
            }
            out.write(text, start, offset + length - start);
        }
    }
}
