package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The value of an algorithm's parameter. {@code toString} gives it as the language writes it. */
public sealed interface Setting {
    /** Reads {@code 70}, {@code 0.5}, {@code ox} or {@code [pmx: 0.3, lox: 0.7]}. */
    static Setting parse(String text) {
        String value = text.strip();
        if (value.startsWith("[") && value.endsWith("]")) {
            Map<String, BigDecimal> weights = new LinkedHashMap<>();
            for (String entry : value.substring(1, value.length() - 1).split(",", -1)) {
                String[] parts = entry.split(":", -1);
                if (parts.length != 2 || !(parse(parts[1]) instanceof Amount weight)) {
                    throw new IllegalArgumentException("cannot read the mix " + value + "; write [pmx: 0.3, lox: 0.7]");
                }
                if (weights.put(parts[0].strip(), weight.value()) != null) {
                    throw new IllegalArgumentException(parts[0].strip() + " stands twice in the mix; remove one");
                }
            }
            return new Mix(weights);
        }
        return value.matches("-?(\\d{1,30}(\\.\\d{1,30})?|\\.\\d{1,30})")
                ? new Amount(new BigDecimal(value))
                : new Word(value);
    }

    /** A number. */
    record Amount(BigDecimal value) implements Setting {
        public Amount {
            value = Numbers.plain(value);
        }

        @Override
        public String toString() {
            return value.toPlainString();
        }
    }

    /** One of a parameter's choices. */
    record Word(String value) implements Setting {
        @Override
        public String toString() {
            return value;
        }
    }

    /** Choices that are drawn in proportion to their weights. */
    record Mix(Map<String, BigDecimal> weights) implements Setting {
        public Mix {
            Map<String, BigDecimal> copy = new LinkedHashMap<>();
            weights.forEach((choice, weight) -> copy.put(choice, Numbers.plain(weight)));
            weights = Collections.unmodifiableMap(copy);
        }

        @Override
        public String toString() {
            return weights.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue().toPlainString())
                    .collect(Collectors.joining(", ", "[", "]"));
        }
    }
}
