package org.flowshop.experiment.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;

/** A shop as JSON. Defaults are left out, so that a rule added later does not change the digest of a shop without it. */
final class ShopJson {
    private ShopJson() {}

    static JsonObject write(Shop shop) {
        JsonObject json = new JsonObject();
        json.addProperty("name", shop.name());
        json.addProperty("unit", shop.unit());
        json.addProperty("flow", shop.flow().id());
        json.add("machines", Json.array(shop.machines(), ShopJson::write));
        if (!shop.stages().equals(shop.machines().stream().map(Stage::of).toList())) {
            json.add("stages", Json.array(shop.stages(), ShopJson::write));
        }
        CalendarJson.write(shop.calendar(), json);
        json.add("jobs", Json.array(shop.jobs(), ShopJson::write));
        return json;
    }

    static Shop read(JsonObject json) {
        List<Machine> machines = Json.list(json, "machines", each -> machine(each.getAsJsonObject()));
        Iterator<Machine> next = machines.iterator();
        return Shop.of(
                json.get("name").getAsString(),
                json.get("unit").getAsString(),
                json.has("stages")
                        ? Json.list(json, "stages", each -> stage(each.getAsJsonObject(), next))
                        : machines.stream().map(Stage::of).toList(),
                Json.list(json, "jobs", each -> job(each.getAsJsonObject())),
                Flow.byId(json.get("flow").getAsString()).orElseThrow(),
                CalendarJson.ofPlant(json));
    }

    private static JsonObject write(Stage stage) {
        JsonObject json = new JsonObject();
        json.addProperty("name", stage.name());
        json.addProperty("machines", stage.machines().size());
        addUnless(json, "lag", stage.lag(), BigDecimal.ZERO);
        return json;
    }

    private static Stage stage(JsonObject json, Iterator<Machine> machines) {
        return new Stage(
                json.get("name").getAsString(),
                Stream.generate(machines::next)
                        .limit(json.get("machines").getAsInt())
                        .toList(),
                number(json, "lag").orElse(BigDecimal.ZERO));
    }

    private static JsonObject write(Machine machine) {
        JsonObject json = new JsonObject();
        json.addProperty("name", machine.name());
        addUnless(json, "ready", machine.ready(), BigDecimal.ZERO);
        machine.family().ifPresent(family -> json.addProperty("family", family));
        if (!machine.setups().isEmpty()) {
            json.add("setups", Json.array(machine.setups(), setup -> {
                JsonArray entry = new JsonArray();
                entry.add(setup.from().orElse(null));
                entry.add(setup.to().orElse(null));
                entry.add(write(setup.time()));
                return entry;
            }));
        }
        addUnless(json, "factor", machine.factor(), BigDecimal.ONE);
        machine.readyDate().ifPresent(date -> json.addProperty("readyDate", date.toString()));
        CalendarJson.write(machine.calendar(), json);
        return json;
    }

    private static Machine machine(JsonObject json) {
        List<Setup> setups = Json.list(json, "setups", each -> {
            JsonArray entry = each.getAsJsonArray();
            return new Setup(
                    Json.given(entry.get(0)).map(JsonElement::getAsString),
                    Json.given(entry.get(1)).map(JsonElement::getAsString),
                    time(entry.get(2)));
        });
        return new Machine(
                json.get("name").getAsString(),
                number(json, "ready").orElse(BigDecimal.ZERO),
                Json.text(json, "family"),
                setups,
                number(json, "factor").orElse(BigDecimal.ONE),
                CalendarJson.date(json, "readyDate"),
                CalendarJson.ofMachine(json));
    }

    private static JsonObject write(Job job) {
        JsonObject json = new JsonObject();
        json.addProperty("name", job.name());
        json.add("times", Json.array(job.times(), time -> time.map(ShopJson::write)
                .orElse(JsonNull.INSTANCE)));
        if (!job.volumes().equals(List.of(BigDecimal.ONE))) {
            json.add("volumes", Json.array(job.volumes(), JsonPrimitive::new));
        }
        addUnless(json, "release", job.release(), BigDecimal.ZERO);
        job.due().ifPresent(due -> json.addProperty("due", due));
        addUnless(json, "weight", job.weight(), BigDecimal.ONE);
        addUnless(json, "quantity", BigDecimal.valueOf(job.quantity()), BigDecimal.ONE);
        job.family().ifPresent(family -> json.addProperty("family", family));
        if (!job.machineTimes().isEmpty()) {
            json.add("machineTimes", Json.object(job.machineTimes(), times -> Json.object(times, ShopJson::write)));
        }
        job.releaseDate().ifPresent(date -> json.addProperty("releaseDate", date.toString()));
        job.dueDate().ifPresent(date -> json.addProperty("dueDate", date.toString()));
        if (!job.notes().isEmpty()) {
            json.add("notes", Json.object(job.notes(), JsonPrimitive::new));
        }
        return json;
    }

    private static Job job(JsonObject json) {
        return new Job(
                json.get("name").getAsString(),
                Json.list(json, "times", each -> Json.given(each).map(ShopJson::time)),
                json.has("volumes")
                        ? Json.list(json, "volumes", JsonElement::getAsBigDecimal)
                        : List.of(BigDecimal.ONE),
                number(json, "release").orElse(BigDecimal.ZERO),
                number(json, "due"),
                number(json, "weight").orElse(BigDecimal.ONE),
                number(json, "quantity").orElse(BigDecimal.ONE).longValueExact(),
                Json.text(json, "family"),
                Json.map(
                        json.get("machineTimes"),
                        Integer::valueOf,
                        times -> Json.map(times, name -> name, ShopJson::time)),
                CalendarJson.date(json, "releaseDate"),
                CalendarJson.date(json, "dueDate"),
                Json.map(json.get("notes"), name -> name, JsonElement::getAsString));
    }

    private static JsonElement write(Fuzzy time) {
        return time.isCrisp()
                ? new JsonPrimitive(time.a())
                : Json.array(List.of(time.a(), time.b(), time.c(), time.d(), time.height()), JsonPrimitive::new);
    }

    private static Fuzzy time(JsonElement json) {
        if (!json.isJsonArray()) {
            return Fuzzy.of(json.getAsBigDecimal());
        }
        List<BigDecimal> parts = json.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsBigDecimal)
                .toList();
        return new Fuzzy(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
    }

    private static void addUnless(JsonObject json, String name, BigDecimal value, BigDecimal usual) {
        if (!value.equals(usual)) {
            json.addProperty(name, value);
        }
    }

    private static Optional<BigDecimal> number(JsonObject json, String name) {
        return Json.given(json.get(name)).map(JsonElement::getAsBigDecimal);
    }
}
