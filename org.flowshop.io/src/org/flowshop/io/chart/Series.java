package org.flowshop.io.chart;

/**
 * Points of a {@link Plot} that belong together.
 *
 * @param colour the number of its colour and marker; series of one run share it
 */
public record Series(String name, Style style, int colour, double[] x, double[] y) {
    /** How the points are drawn. The stepped styles keep each value until the next. */
    public enum Style {
        MARKERS,
        /** Markers on a faint staircase. */
        FRONT,
        STEPS,
        DASHED_STEPS,
        FAINT_LINE,
        FILLED_LINE,
        FILLED_STEPS;

        boolean isStepped() {
            return this == FRONT || this == STEPS || this == DASHED_STEPS || this == FILLED_STEPS;
        }

        boolean hasMarkers() {
            return this == MARKERS || this == FRONT;
        }
    }
}
