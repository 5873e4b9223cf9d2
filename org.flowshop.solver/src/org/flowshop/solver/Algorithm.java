package org.flowshop.solver;

/**
 * A search method. Add one as an OSGi service, or as a {@link java.util.ServiceLoader} provider on a flat class path.
 * One instance serves many solves at once, so it keeps no state.
 */
public interface Algorithm {
    AlgorithmInfo info();

    /** Offers at least one order, and returns soon after {@link Search#step()} says no. */
    void search(Search search);
}
