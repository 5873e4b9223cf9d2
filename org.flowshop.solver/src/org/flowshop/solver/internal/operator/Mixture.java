package org.flowshop.solver.internal.operator;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowshop.solver.internal.search.Settings;
import org.flowshop.solver.internal.search.SplitMix64;

/** Choices that are drawn in proportion to their weights. Immutable. */
public record Mixture<T>(List<T> choices, RouletteWheel wheel) {
    /** The choices of a parameter, in the enum's order, so that the order in which they were written does not matter. */
    public static <T extends Named> Mixture<T> of(Settings settings, String parameter, T[] values) {
        Map<String, BigDecimal> weights = settings.mix(parameter);
        List<T> chosen = Stream.of(values)
                .filter(value -> weights.containsKey(value.id()))
                .toList();
        return new Mixture<>(
                chosen,
                new RouletteWheel(chosen.stream()
                        .mapToDouble(value -> weights.get(value.id()).doubleValue())
                        .toArray()));
    }

    public static <T> Mixture<T> of(T only) {
        return new Mixture<>(List.of(only), new RouletteWheel(new double[] {1}));
    }

    public T draw(SplitMix64 random) {
        return choices.get(choices.size() == 1 ? 0 : wheel.spin(random));
    }
}
