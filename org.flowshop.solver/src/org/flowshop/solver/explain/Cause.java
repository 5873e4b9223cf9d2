package org.flowshop.solver.explain;

import java.math.BigDecimal;
import java.util.Locale;

/** A part of the time from a job's release to its end. */
public record Cause(Kind kind, int stage, BigDecimal time) {
    /** What a job does meanwhile. */
    public enum Kind {
        WORK,
        /** It waits while the machine is open, and not being set up for it. */
        QUEUE,
        SETUP,
        /** The machine is shut, or is unbroken and would shut too soon. */
        CLOSED,
        LAG,
        /** It is done at this stage, and holds its machine. */
        BLOCKED;

        /** The word for it in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
