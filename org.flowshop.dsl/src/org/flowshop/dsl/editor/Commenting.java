package org.flowshop.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.Span;

/** Toggles line comments. */
public final class Commenting {
    private Commenting() {}

    /** Comments the selected lines out or, if they all are comments already, back in. Empty lines stay as they are. */
    public static List<Edit> toggle(String text, Span selection) {
        Lines lines = new Lines(text);
        int last = lines.lineOf(Math.max(selection.start(), selection.end() - 1));
        List<Edit> out = new ArrayList<>();
        List<Edit> in = new ArrayList<>();
        for (int line = lines.lineOf(selection.start()); line <= last; line++) {
            String content = text.substring(lines.start(line), lines.end(line)).stripLeading();
            int start = lines.end(line) - content.length();
            if (!content.isEmpty()) {
                out.add(Edit.insert(lines.start(line), "// "));
            }
            if (content.startsWith("//")) {
                in.add(new Edit(new Span(start, start + (content.startsWith("// ") ? 3 : 2)), ""));
            }
        }
        return in.size() == out.size() ? in : out;
    }
}
