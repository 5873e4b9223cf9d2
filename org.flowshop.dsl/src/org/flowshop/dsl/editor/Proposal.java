package org.flowshop.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.dsl.text.Edit;
import org.flowshop.dsl.text.Span;

/**
 * A completion.
 *
 * @param fields the parts of the inserted text that the user is to fill in, counted from its start
 */
public record Proposal(String label, Sort sort, String help, Edit edit, List<Span> fields) {
    /** What is proposed, in the order that a list shows. */
    public enum Sort {
        NAME,
        TERM,
        TEMPLATE,
        KEYWORD
    }

    /** A template, whose fields are marked by {@link #field}; a line feed becomes the text's own line end. */
    static Proposal template(String label, String help, Span replaced, String pattern, String delimiter) {
        StringBuilder text = new StringBuilder();
        List<Span> fields = new ArrayList<>();
        int start = 0;
        for (char c : pattern.replace("\n", delimiter).toCharArray()) {
            if (c == '\u0001') {
                start = text.length();
            } else if (c == '\u0002') {
                fields.add(new Span(start, text.length()));
            } else {
                text.append(c);
            }
        }
        return new Proposal(label, Sort.TEMPLATE, help, new Edit(replaced, text.toString()), fields);
    }

    /** Marks a field in a template's pattern. Names are written without control characters, so none can clash. */
    static String field(String text) {
        return "\u0001" + text + "\u0002";
    }
}
