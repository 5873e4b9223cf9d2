package org.flowshop.dsl.ui.base;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.flowshop.io.chart.Colour;
import org.flowshop.io.chart.Palette;

/** Tells the light theme from the dark by what is on the screen, so that every theme is covered. */
public final class Theme {
    private Theme() {}

    public static boolean isDark(Control control) {
        Color background = control.getBackground();
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }

    /** The colours for charts in a control's window. */
    public static Palette palette(Control control) {
        return isDark(control.getShell()) ? Palette.DARK : Palette.LIGHT;
    }

    public static Color solid(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }
}
