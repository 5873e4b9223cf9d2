package org.flowshop.io.chart;

/** Something to paint. Lengths are in logical pixels from the top left corner, and nothing needs clipping. */
public sealed interface Shape {
    /** A filled rectangle. */
    record Box(double x, double y, double width, double height, Colour colour) implements Shape {}

    /** A filled polygon through x0, y0, x1, y1, ... */
    record Area(double[] points, Colour colour) implements Shape {}

    /** An open line through x0, y0, x1, y1, ... */
    record Line(double[] points, Colour colour, double width, boolean dashed) implements Shape {}

    /**
     * One line of plain text in a sans-serif font.
     *
     * @param y the middle of the line
     * @param size the font's em, in pixels
     */
    record Text(double x, double y, String text, Anchor anchor, Colour colour, double size, boolean bold)
            implements Shape {}

    /** Which part of a text lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
