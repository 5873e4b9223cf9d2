package org.flowshop.experiment.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists and optional members in Gson's trees. */
final class Json {
    private Json() {}

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> write) {
        JsonArray array = new JsonArray(items.size());
        items.forEach(item -> array.add(write.apply(item)));
        return array;
    }

    /** Empty if the member is absent. */
    static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> read) {
        return json.has(name)
                ? json.getAsJsonArray(name).asList().stream().map(read).toList()
                : List.of();
    }

    static <K, V> JsonObject object(Map<K, V> members, Function<V, JsonElement> write) {
        JsonObject json = new JsonObject();
        members.forEach((key, value) -> json.add(String.valueOf(key), write.apply(value)));
        return json;
    }

    /** Empty if the object is absent. */
    static <K, V> Map<K, V> map(@Nullable JsonElement json, Function<String, K> key, Function<JsonElement, V> read) {
        Map<K, V> members = new LinkedHashMap<>();
        given(json).ifPresent(object -> object.getAsJsonObject()
                .asMap()
                .forEach((name, value) -> members.put(key.apply(name), read.apply(value))));
        return members;
    }

    static Optional<JsonElement> given(@Nullable JsonElement json) {
        return json == null || json.isJsonNull() ? Optional.empty() : Optional.of(json);
    }

    static Optional<String> text(JsonObject json, String name) {
        return given(json.get(name)).map(JsonElement::getAsString);
    }
}
