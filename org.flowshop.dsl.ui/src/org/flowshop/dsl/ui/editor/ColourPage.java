package org.flowshop.dsl.ui.editor;

import org.eclipse.jface.preference.ColorFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.flowshop.dsl.editor.Highlight.Style;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.Theme;
import org.flowshop.dsl.ui.base.UiThread;

/** Preferences &gt; Flow Shop. */
public final class ColourPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public ColourPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Colours.STORE);
        setDescription(Services.kernels().replace(". ", ".\n")
                + "\n\nThe editor's colours in the current theme. The light and the dark theme each keep their own.");
    }

    @Override
    protected void createFieldEditors() {
        boolean dark = Theme.isDark(UiThread.page().getWorkbenchWindow().getShell());
        for (Style style : Style.values()) {
            String label =
                    switch (style) {
                        case KEYWORD -> "&Keywords:";
                        case NAME -> "&Names:";
                        case TERM -> "Algorithms, parameters and &objectives:";
                        case NUMBER -> "&Times and numbers:";
                        case COMMENT -> "&Comments:";
                    };
            addField(new ColorFieldEditor(Colours.key(style, dark), label, getFieldEditorParent()));
        }
    }
}
