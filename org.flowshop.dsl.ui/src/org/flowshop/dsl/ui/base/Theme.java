package org.flowshop.dsl.ui.base;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Tells the light theme from the dark by what is on the screen, so that every theme is covered. */
public final class Theme {
    private Theme() {}

    public static boolean isDark(Control control) {
        Color background = control.getBackground();
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }
}
