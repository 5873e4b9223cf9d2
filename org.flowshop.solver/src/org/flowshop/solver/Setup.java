package org.flowshop.solver;

import java.util.Optional;

/**
 * The time to change a machine over between two different families. An empty family stands for any. The most specific
 * entry wins, and {@code Red -> *} before {@code * -> White}.
 */
public record Setup(Optional<String> from, Optional<String> to, Fuzzy time) {
    public Setup {
        Numbers.checked("a setup time", time);
    }

    public static Setup of(String from, String to, Fuzzy time) {
        return new Setup(Optional.of(from), Optional.of(to), time);
    }
}
