package org.flowshop.io.chart;

import java.util.List;
import java.util.Optional;

/** An immutable chart that can be laid out at any size. */
public interface Chart {
    /** The shapes to paint, in this order. The first covers the frame with the background. */
    List<Shape> draw(Frame frame);

    /** What lies under a point. */
    Optional<Hit> hit(Frame frame, double x, double y);

    /** A sentence that stands for the chart where it cannot be seen. */
    String description();

    /** A size that suits the chart in a file. */
    default Frame naturalFrame(Palette palette) {
        return new Frame(900, 420, palette);
    }
}
