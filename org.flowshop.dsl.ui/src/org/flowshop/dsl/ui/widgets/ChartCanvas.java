package org.flowshop.dsl.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flowshop.dsl.ui.base.Theme;
import org.flowshop.dsl.ui.base.UiThread;
import org.flowshop.io.chart.Chart;
import org.flowshop.io.chart.Frame;
import org.flowshop.io.chart.Hit;
import org.flowshop.io.chart.Shape;

/** Shows a chart in the theme's colours, with tooltips; without one, it says what to do. */
public final class ChartCanvas extends Canvas {
    private static final int MARGIN = 20;
    private static final int SMALLEST = 80;

    private final ResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), this);
    private Optional<Chart> chart = Optional.empty();
    private String advice = "";

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> redraw());
        addListener(SWT.MouseMove, event -> {
            boolean dragging = (event.stateMask & SWT.BUTTON_MASK) != 0;
            String tip = dragging
                    ? ""
                    : UiThread.literal(hit(event).map(Hit::tooltip).orElse(""));
            if (!tip.equals(getToolTipText())) {
                setToolTipText(tip);
            }
        });
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = description()));
    }

    public void show(Chart shown) {
        chart = Optional.of(shown);
        redraw();
    }

    public void advise(String text) {
        chart = Optional.empty();
        advice = text;
        redraw();
    }

    public Optional<Chart> chart() {
        return chart;
    }

    /** What a screen reader says. */
    public String description() {
        return chart.map(Chart::description).orElse(advice);
    }

    public Frame frame() {
        Rectangle area = getClientArea();

        return new Frame(Math.max(2 * SMALLEST, area.width), Math.max(SMALLEST, area.height), Theme.palette(this));
    }

    public Optional<Hit> hit(Event mouse) {
        return chart.flatMap(shown -> shown.hit(frame(), mouse.x, mouse.y));
    }

    private void paint(GC gc) {
        Frame frame = frame();
        Painter painter = new Painter(gc, getFont(), fonts);
        if (chart.isPresent()) {
            chart.get().draw(frame).forEach(painter::paint);
            return;
        }
        painter.paint(new Shape.Box(
                0, 0, frame.width(), frame.height(), frame.palette().background()));
        gc.setForeground(Theme.solid(frame.palette().muted()));
        TextLayout text = new TextLayout(getDisplay());
        text.setFont(getFont());
        text.setText(advice);
        text.setAlignment(SWT.CENTER);
        text.setWidth((int) frame.width() - 2 * MARGIN);
        text.draw(gc, MARGIN, Math.max(0, ((int) frame.height() - text.getBounds().height) / 2));
        text.dispose();
    }
}
