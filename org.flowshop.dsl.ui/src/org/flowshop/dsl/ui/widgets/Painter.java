package org.flowshop.dsl.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.flowshop.dsl.ui.base.Theme;
import org.flowshop.io.chart.Colour;
import org.flowshop.io.chart.Shape;

/** Paints a chart's shapes with SWT, which scales them on a HiDPI screen. */
final class Painter {
    private static final double POINTS_PER_PIXEL = SWT.getPlatform().equals("cocoa") ? 1 : 0.75;
    private static final float[] DASHES = {4, 3};

    private final GC gc;
    private final Font base;
    private final ResourceManager fonts;
    private final Map<Integer, Font> sized = new HashMap<>();
    private Optional<Colour> used = Optional.empty();

    Painter(GC gc, Font base, ResourceManager fonts) {
        this.gc = gc;
        this.base = base;
        this.fonts = fonts;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
    }

    void paint(Shape shape) {
        if (shape instanceof Shape.Box box) {
            use(box.colour());
            int left = (int) Math.round(box.x());
            int top = (int) Math.round(box.y());
            int width = (int) Math.round(box.x() + box.width()) - left;
            int height = (int) Math.round(box.y() + box.height()) - top;
            gc.fillRectangle(left, top, Math.max(1, width), Math.max(1, height));
        } else if (shape instanceof Shape.Area area) {
            use(area.colour());
            trace(area.points(), gc::fillPath);
        } else if (shape instanceof Shape.Line line) {
            use(line.colour());
            LineAttributes pen = new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
            if (line.dashed()) {
                pen.style = SWT.LINE_CUSTOM;
                pen.dash = DASHES.clone();
            }
            gc.setLineAttributes(pen);
            trace(line.points(), gc::drawPath);
        } else if (shape instanceof Shape.Text text) {
            use(text.colour());
            gc.setFont(font(text));
            Point size = gc.stringExtent(text.text());
            double left = text.x() - size.x * text.anchor().ordinal() / 2.0;
            gc.drawString(text.text(), (int) Math.round(left), (int) Math.round(text.y() - size.y / 2.0), true);
        }
    }

    private Font font(Shape.Text text) {
        int points = (int) Math.round(text.size() * POINTS_PER_PIXEL);
        int style = text.bold() ? SWT.BOLD : SWT.NORMAL;
        return sized.computeIfAbsent(
                2 * points + style,
                key -> fonts.get(
                        FontDescriptor.createFrom(base).setHeight(points).setStyle(style)));
    }

    /** Thousands of bars in a row share a colour, and each change of it is a call into the toolkit. */
    private void use(Colour colour) {
        if (used.filter(colour::equals).isPresent()) {
            return;
        }
        used = Optional.of(colour);
        Color solid = Theme.solid(colour);
        gc.setBackground(solid);
        gc.setForeground(solid);
        gc.setAlpha(colour.alpha());
    }

    private void trace(double[] points, Consumer<Path> draw) {
        var path = new Path(gc.getDevice());
        path.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i], (float) points[i + 1]);
        }
        draw.accept(path);
        path.dispose();
    }
}
