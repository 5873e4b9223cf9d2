package org.flowshop.io;

import java.util.Optional;
import org.flowshop.solver.Limits;

/** Holds a shop's size to the limits before anything of that size is built. */
public final class ShopSize {
    private ShopSize() {}

    /** Why no shop can have this size, if none can. */
    public static Optional<String> problem(long jobs, long machines) {
        if (jobs < 1 || machines < 1) {
            return Optional.of("a shop needs at least one job and one machine");
        }
        return over(jobs, Limits.JOBS, "job")
                .or(() -> over(machines, Limits.MACHINES, "machine"))
                .or(() -> over(jobs * machines, Limits.OPERATIONS, "operation"));
    }

    private static Optional<String> over(long count, int limit, String noun) {
        return count <= limit
                ? Optional.empty()
                : Optional.of("a shop may have at most " + Figures.count(limit, noun) + ", but this has "
                        + Figures.count(count, noun) + "; split it");
    }
}
