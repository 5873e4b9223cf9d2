package org.flowshop.solver;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A machine and its state at the start.
 *
 * @param ready it is busy until then
 * @param family what it is set up for at the start; without one, its first job needs no setup
 * @param factor on the times that jobs have at its stage, but not on those that they give for it by name
 * @param readyDate a {@link Shop} works out {@code ready} from it
 */
public record Machine(
        String name,
        BigDecimal ready,
        Optional<String> family,
        List<Setup> setups,
        BigDecimal factor,
        Optional<LocalDateTime> readyDate,
        MachineCalendar calendar) {
    public Machine {
        ready = Numbers.checked("the ready time of machine " + name, ready);
        factor = Numbers.checked("the factor of machine " + name, factor);
        if (factor.signum() == 0) {
            throw new IllegalArgumentException("the factor of machine " + name + " must be above 0");
        }
        setups = List.copyOf(setups);
        Set<List<Optional<String>>> seen = new HashSet<>();
        for (Setup setup : setups) {
            if (!seen.add(List.of(setup.from(), setup.to()))) {
                throw new IllegalArgumentException("machine %s has two setups for %s -> %s; remove one"
                        .formatted(name, setup.from().orElse("*"), setup.to().orElse("*")));
            }
        }
    }

    /** A machine of the usual speed that keeps the plant's hours. */
    public Machine(String name, BigDecimal ready, Optional<String> family, List<Setup> setups) {
        this(name, ready, family, setups, BigDecimal.ONE, Optional.empty(), MachineCalendar.OF_PLANT);
    }

    public static Machine of(String name) {
        return new Machine(name, BigDecimal.ZERO, Optional.empty(), List.of());
    }

    public Machine withReady(BigDecimal value) {
        return new Machine(name, value, family, setups, factor, Optional.empty(), calendar);
    }

    public Machine withReadyDate(LocalDateTime value) {
        return new Machine(name, ready, family, setups, factor, Optional.of(value), calendar);
    }

    public Machine withFamily(String value) {
        return new Machine(name, ready, Optional.of(value), setups, factor, readyDate, calendar);
    }

    public Machine withSetups(List<Setup> values) {
        return new Machine(name, ready, family, values, factor, readyDate, calendar);
    }

    public Machine withFactor(BigDecimal value) {
        return new Machine(name, ready, family, setups, value, readyDate, calendar);
    }

    public Machine withCalendar(MachineCalendar value) {
        return new Machine(name, ready, family, setups, factor, readyDate, value);
    }

    /** With the number that its date has on a clock. */
    Machine timedBy(ShopClock clock) {
        return new Machine(
                name, readyDate.map(clock::timeOf).orElse(ready), family, setups, factor, readyDate, calendar);
    }
}
