package org.flowshop.solver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How jobs move from machine to machine. */
public enum Flow {
    PERMUTATION("One job order for all machines."),
    PASSING("Each machine has its own job order."),
    BLOCKING("No room between machines: a finished job holds its machine until the next is empty and set up."),
    NOWAIT("A started job never waits.");

    private final String help;

    Flow(String help) {
        this.help = help;
    }

    public static Optional<Flow> byId(String id) {
        return Stream.of(values()).filter(flow -> flow.id().equals(id)).findFirst();
    }

    /** The word for it in the language. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String help() {
        return help;
    }
}
