package org.flowshop.io.write;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flowshop.io.Figures;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Operation;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Setting;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;

/** Writes a result as JSON. Scripts rely on every member: only add. */
final class ResultJson {
    private static final int FORMAT = 1;
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private interface Part {
        void write() throws IOException;
    }

    private final Result result;
    private final Shop shop;
    private final JsonWriter json;

    ResultJson(Result result, Writer out) {
        this.result = result;
        shop = result.shop();
        json = new JsonWriter(new Escaping(out));
        json.setFormattingStyle(FormattingStyle.PRETTY);
    }

    void write() throws IOException {
        Run run = result.run();
        json.beginObject().name("format").value(FORMAT).name("shop").value(shop.name());
        texts("jobs", shop.jobs().stream().map(Job::name).toList());
        texts("machines", shop.machines().stream().map(Machine::name).toList());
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
        if (shop.flow() == Flow.PASSING) {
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
    }

    private void write(Operation operation) throws IOException {
        json.name("job").value(shop.jobs().get(operation.job()).name());
        json.name("machine").value(shop.machines().get(operation.machine()).name());
        time("start", operation.start());
        time("end", operation.end());
        if (operation.hasSetup()) {
            time("setupStart", operation.setupStart());
            time("setupEnd", operation.setupEnd());
        }
        if (shop.flow() == Flow.BLOCKING) {
            time("leave", operation.leave());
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
        json.name(name).beginArray().setFormattingStyle(ONE_LINE);
        for (String text : texts) {
            json.value(text);
        }
        json.endArray().setFormattingStyle(FormattingStyle.PRETTY);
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
