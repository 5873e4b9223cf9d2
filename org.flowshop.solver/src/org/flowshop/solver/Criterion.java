package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** One objective, or a weighted sum of several. It is added point by point, then ranked. */
public record Criterion(Map<Objective, BigDecimal> weights) {
    public Criterion {
        Map<Objective, BigDecimal> copy = new LinkedHashMap<>();
        weights.forEach(
                (objective, weight) -> copy.put(objective, Numbers.checked("the weight of " + objective.id(), weight)));
        if (copy.values().stream().allMatch(weight -> weight.signum() == 0)) {
            throw new IllegalArgumentException("there is nothing to minimise; give an objective a weight above 0");
        }
        weights = Collections.unmodifiableMap(copy);
    }

    public static Criterion of(Objective objective) {
        return new Criterion(Map.of(objective, BigDecimal.ONE));
    }

    /** The sum as the language writes it. */
    @Override
    public String toString() {
        return weights.entrySet().stream()
                .map(term -> (term.getValue().equals(BigDecimal.ONE)
                                ? ""
                                : term.getValue().toPlainString() + " * ")
                        + term.getKey().id())
                .collect(Collectors.joining(" + "));
    }
}
