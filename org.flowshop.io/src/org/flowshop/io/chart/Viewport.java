package org.flowshop.io.chart;

/**
 * The part of a Gantt chart in view.
 *
 * @param from the time at the left edge
 * @param top the row at the upper edge, from 0, with a fraction
 */
public record Viewport(double from, double to, double top, double bottom) {
    private static final double DEEPEST_ZOOM = 1e-7;

    /** The nearest viewport that lies inside {@code all}, at the same zoom if that is possible. */
    Viewport within(Viewport all) {
        double span = Math.min(all.to, Math.max(to - from, all.to * DEEPEST_ZOOM));
        double rows = Math.min(all.bottom, Math.max(bottom - top, 1));
        double left = Math.max(0, Math.min(from, all.to - span));
        double upper = Math.max(0, Math.min(top, all.bottom - rows));
        return new Viewport(left, left + span, upper, upper + rows);
    }
}
