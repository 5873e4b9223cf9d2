package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A machine and its state at the start.
 *
 * @param ready it is busy until then
 * @param family what it is set up for at the start; without one, its first job needs no setup
 */
public record Machine(String name, BigDecimal ready, Optional<String> family, List<Setup> setups) {
    public Machine {
        ready = Numbers.checked("the ready time of machine " + name, ready);
        setups = List.copyOf(setups);
        Set<List<Optional<String>>> seen = new HashSet<>();
        for (Setup setup : setups) {
            if (!seen.add(List.of(setup.from(), setup.to()))) {
                throw new IllegalArgumentException("machine %s has two setups for %s -> %s; remove one"
                        .formatted(name, setup.from().orElse("*"), setup.to().orElse("*")));
            }
        }
    }

    public static Machine of(String name) {
        return new Machine(name, BigDecimal.ZERO, Optional.empty(), List.of());
    }

    public Machine withReady(BigDecimal value) {
        return new Machine(name, value, family, setups);
    }

    public Machine withFamily(String value) {
        return new Machine(name, ready, Optional.of(value), setups);
    }

    public Machine withSetups(List<Setup> values) {
        return new Machine(name, ready, family, values);
    }
}
