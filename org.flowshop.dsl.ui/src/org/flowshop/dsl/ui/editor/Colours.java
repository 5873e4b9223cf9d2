package org.flowshop.dsl.ui.editor;

import java.util.Locale;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.flowshop.dsl.editor.Highlight.Style;
import org.flowshop.dsl.ui.base.Services;

/** The editor's colours, with a set for light backgrounds and one for dark. */
public final class Colours extends AbstractPreferenceInitializer {
    static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Services.BUNDLE);

    static String key(Style style, boolean dark) {
        return "colour." + (dark ? "dark." : "light.") + style.name().toLowerCase(Locale.ROOT);
    }

    static Color of(Style style, boolean dark) {
        return new Color(PreferenceConverter.getColor(STORE, key(style, dark)));
    }

    @Override
    public void initializeDefaultPreferences() {
        preset(Style.KEYWORD, "127,0,85", "224,140,210");
        preset(Style.NAME, "31,35,40", "230,232,235");
        preset(Style.TERM, "150,80,0", "232,182,100");
        preset(Style.NUMBER, "5,80,174", "121,192,255");
        preset(Style.COMMENT, "88,112,96", "140,160,146");
    }

    private static void preset(Style style, String light, String dark) {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Services.BUNDLE);
        defaults.put(key(style, false), light);
        defaults.put(key(style, true), dark);
    }
}
