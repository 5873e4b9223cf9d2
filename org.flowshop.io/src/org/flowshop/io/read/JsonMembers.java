package org.flowshop.io.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;

/** An object of a result's JSON. What is missing or malformed is an {@link IllegalArgumentException} for users. */
record JsonMembers(JsonObject object) {
    /** No number of a result has more characters, and none has an exponent. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,60}(?:\\.\\d{1,60})?");

    JsonMembers(JsonElement element) {
        this(element.getAsJsonObject());
    }

    /** Empty if it is missing or null. */
    Optional<JsonElement> find(String name) {
        return Optional.ofNullable(object.get(name)).filter(value -> !value.isJsonNull());
    }

    JsonElement get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("the member '" + name + "' is missing"));
    }

    Stream<JsonElement> items(String name) {
        return get(name).getAsJsonArray().asList().stream();
    }

    /** This object, where an array that it lacks is empty. */
    JsonMembers withArrays(String... names) {
        Stream.of(names).filter(name -> !object.has(name)).forEach(name -> object.add(name, new JsonArray()));
        return this;
    }

    String text(String name) {
        return get(name).getAsString();
    }

    List<String> texts(String name) {
        return items(name).map(JsonElement::getAsString).toList();
    }

    BigDecimal number(String name) {
        return number(get(name));
    }

    Optional<BigDecimal> amount(String name) {
        return find(name).map(JsonMembers::number);
    }

    List<BigDecimal> numbers(String name) {
        return items(name).map(JsonMembers::number).toList();
    }

    /** The four points of a time, which may be crisp. */
    List<BigDecimal> points(String name) {
        List<BigDecimal> points = get(name).isJsonArray() ? numbers(name) : Collections.nCopies(4, number(name));
        if (points.size() != 4) {
            throw new IllegalArgumentException("a fuzzy time needs four points");
        }
        return points;
    }

    <T> T choice(String name, T[] values, Function<T, String> id) {
        String word = text(name);
        Optional<T> known =
                Stream.of(values).filter(value -> id.apply(value).equals(word)).findFirst();
        return known.orElseThrow(
                () -> new IllegalArgumentException("its " + name + " " + PlainText.quoted(word) + " is unknown"));
    }

    private static BigDecimal number(JsonElement value) {
        String text = value.isJsonPrimitive() ? value.getAsString() : "a list or null";
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException("a number is expected, not " + PlainText.quoted(text));
        }
        return new BigDecimal(text);
    }
}
