package org.flowshop.solver;

import java.util.Optional;

/**
 * Something wrong or doubtful in a run.
 *
 * @param isError false for a warning, which does not stop a solve
 * @param subject the parameter's name for {@link Place#PARAMETER} and {@link Place#VALUE}, the job's for {@link
 *     Place#BEGIN}; else empty
 * @param suggestion a word to put in place of the wrong one
 */
public record Problem(boolean isError, Place place, String subject, String message, Optional<String> suggestion) {
    /** The part of a run that a problem belongs to. The run may have left that part to its default. */
    public enum Place {
        ALGORITHM,
        /** A parameter's name. */
        PARAMETER,
        /** A parameter's value. */
        VALUE,
        GOAL,
        RANKING,
        BEGIN
    }
}
