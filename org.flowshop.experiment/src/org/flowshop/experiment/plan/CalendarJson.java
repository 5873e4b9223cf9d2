package org.flowshop.experiment.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.flowshop.solver.Closure;
import org.flowshop.solver.MachineCalendar;
import org.flowshop.solver.PlantCalendar;
import org.flowshop.solver.WorkingHours;

/** Calendars as members of a shop's or a machine's JSON. Defaults are left out, as in {@link ShopJson}. */
final class CalendarJson {
    private CalendarJson() {}

    static void write(PlantCalendar calendar, JsonObject shop) {
        calendar.start().ifPresent(start -> shop.addProperty("start", start.toString()));
        write(
                Optional.of(calendar.hours()).filter(hours -> !hours.equals(WorkingHours.ALWAYS)),
                calendar.closures(),
                shop);
    }

    static void write(MachineCalendar calendar, JsonObject machine) {
        write(calendar.hours(), calendar.closures(), machine);
        if (calendar.unbroken()) {
            machine.addProperty("unbroken", true);
        }
    }

    static PlantCalendar ofPlant(JsonObject shop) {
        return new PlantCalendar(date(shop, "start"), hours(shop).orElse(WorkingHours.ALWAYS), closures(shop));
    }

    static MachineCalendar ofMachine(JsonObject machine) {
        return new MachineCalendar(hours(machine), closures(machine), machine.has("unbroken"));
    }

    static Optional<LocalDateTime> date(JsonObject json, String name) {
        return Json.text(json, name).map(LocalDateTime::parse);
    }

    private static void write(Optional<WorkingHours> hours, List<Closure> closures, JsonObject json) {
        hours.ifPresent(given -> json.addProperty("hours", given.toString()));
        if (!closures.isEmpty()) {
            json.add("closed", Json.array(closures, CalendarJson::write));
        }
    }

    private static JsonElement write(Closure closure) {
        JsonArray ends = new JsonArray();
        if (closure instanceof Closure.Dates dates) {
            ends.add(dates.from().toString());
            ends.add(dates.to().toString());
        } else if (closure instanceof Closure.ClockTimes times) {
            ends.add(times.from());
            ends.add(times.to());
        }
        return ends;
    }

    private static Optional<WorkingHours> hours(JsonObject json) {
        return Json.text(json, "hours").map(WorkingHours::parse);
    }

    private static List<Closure> closures(JsonObject json) {
        return Json.list(json, "closed", each -> {
            JsonElement from = each.getAsJsonArray().get(0);
            JsonElement to = each.getAsJsonArray().get(1);
            return from.getAsJsonPrimitive().isNumber()
                    ? new Closure.ClockTimes(from.getAsBigDecimal(), to.getAsBigDecimal())
                    : new Closure.Dates(LocalDateTime.parse(from.getAsString()), LocalDateTime.parse(to.getAsString()));
        });
    }
}
