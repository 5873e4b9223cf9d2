package org.flowshop.io.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a chart as PNG. It needs no display. */
public final class Png {
    /** Two image pixels to a logical one keep text sharp in print and on HiDPI screens. */
    private static final int DENSITY = 2;

    private Png() {}

    public static void write(Chart chart, Frame frame, OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) frame.width() * DENSITY, (int) frame.height() * DENSITY, BufferedImage.TYPE_3BYTE_BGR);
        try {
            Graphics2D graphics = image.createGraphics();
            graphics.scale(DENSITY, DENSITY);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            chart.draw(frame).forEach(shape -> paint(graphics, shape));
            graphics.dispose();
        } catch (LinkageError | InternalError noFonts) {
            throw new IOException("Java finds no fonts here; install fontconfig and a font, or write svg", noFonts);
        }
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private static void paint(Graphics2D graphics, Shape shape) {
        if (shape instanceof Shape.Box box) {
            use(graphics, box.colour());
            graphics.fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
        } else if (shape instanceof Shape.Area area) {
            use(graphics, area.colour());
            graphics.fill(path(area.points()));
        } else if (shape instanceof Shape.Line line) {
            use(graphics, line.colour());
            float[] dashes = line.dashed() ? new float[] {4, 3} : null;
            graphics.setStroke(
                    new BasicStroke((float) line.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
            graphics.draw(path(line.points()));
        } else if (shape instanceof Shape.Text text) {
            use(graphics, text.colour());
            graphics.setFont(new Font(Font.SANS_SERIF, text.bold() ? Font.BOLD : Font.PLAIN, (int) text.size()));
            double width = graphics.getFontMetrics()
                    .getStringBounds(text.text(), graphics)
                    .getWidth();
            graphics.drawString(
                    text.text(), (float) (text.x() - width * text.anchor().ordinal() / 2), (float)
                            (text.y() + 0.35 * text.size()));
        }
    }

    private static void use(Graphics2D graphics, Colour colour) {
        graphics.setColor(new Color(colour.red(), colour.green(), colour.blue(), colour.alpha()));
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
