package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A parameter that an algorithm declares.
 *
 * @param least the smallest number allowed; 0 for choices
 * @param most the largest number allowed; 0 for choices
 * @param choices the words allowed; empty for numbers
 */
public record Parameter(
        String name,
        Kind kind,
        Setting defaultValue,
        BigDecimal least,
        BigDecimal most,
        List<String> choices,
        String help) {

    /** What a parameter takes. */
    public enum Kind {
        WHOLE,
        DECIMAL,
        CHOICE,
        /** One choice, or a weighted mix of them. */
        MIX
    }

    public Parameter {
        least = Numbers.plain(least);
        most = Numbers.plain(most);
        choices = List.copyOf(choices);
    }

    public static Parameter whole(String name, long value, long least, long most, String help) {
        Setting setting = new Setting.Amount(BigDecimal.valueOf(value));
        return new Parameter(
                name, Kind.WHOLE, setting, BigDecimal.valueOf(least), BigDecimal.valueOf(most), List.of(), help);
    }

    public static Parameter decimal(String name, double value, double least, double most, String help) {
        Setting setting = new Setting.Amount(BigDecimal.valueOf(value));
        return new Parameter(
                name, Kind.DECIMAL, setting, BigDecimal.valueOf(least), BigDecimal.valueOf(most), List.of(), help);
    }

    public static Parameter choice(String name, String value, List<String> choices, String help) {
        return new Parameter(
                name, Kind.CHOICE, new Setting.Word(value), BigDecimal.ZERO, BigDecimal.ZERO, choices, help);
    }

    public static Parameter mix(String name, String value, List<String> choices, String help) {
        return new Parameter(name, Kind.MIX, Setting.parse(value), BigDecimal.ZERO, BigDecimal.ZERO, choices, help);
    }

    /** The allowed values in words, such as {@code a whole number from 2 to 100000}. */
    public String range() {
        return switch (kind) {
            case WHOLE -> "a whole number from " + least.toPlainString() + " to " + most.toPlainString();
            case DECIMAL -> "a number from " + least.toPlainString() + " to " + most.toPlainString();
            case CHOICE -> "one of " + String.join(", ", choices);
            case MIX -> "one or a weighted mix of " + String.join(", ", choices);
        };
    }

    /** Why a value is not allowed, if it is not. */
    public Optional<Problem> check(Setting value) {
        if (value instanceof Setting.Amount amount && choices.isEmpty()) {
            BigDecimal number = amount.value();
            if (number.compareTo(least) >= 0
                    && number.compareTo(most) <= 0
                    && (kind == Kind.DECIMAL || number.scale() == 0)) {
                return Optional.empty();
            }
        } else if (value instanceof Setting.Word word && !choices.isEmpty()) {
            return checkChoice(word.value());
        } else if (value instanceof Setting.Mix mix && kind == Kind.MIX) {
            Collection<BigDecimal> weights = mix.weights().values();
            if (weights.stream().anyMatch(w -> w.signum() < 0)
                    || weights.stream().allMatch(w -> w.signum() == 0)) {
                return problem("the weights of a mix must not be negative, and one must be above 0", Optional.empty());
            }
            return mix.weights().keySet().stream()
                    .flatMap(choice -> checkChoice(choice).stream())
                    .findFirst();
        }
        return problem(name + " must be " + range() + ", not " + value, Optional.empty());
    }

    private Optional<Problem> checkChoice(String word) {
        return choices.contains(word)
                ? Optional.empty()
                : problem(Spelling.unknown(name, word, choices), Spelling.nearest(word, choices));
    }

    private Optional<Problem> problem(String message, Optional<String> suggestion) {
        return Optional.of(new Problem(true, Problem.Place.VALUE, name, message, suggestion));
    }
}
