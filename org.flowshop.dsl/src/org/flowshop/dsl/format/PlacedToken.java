package org.flowshop.dsl.format;

import java.util.function.Predicate;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Slot;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.text.Names;
import org.flowshop.io.PlainText;
import org.jspecify.annotations.Nullable;

/** A token with its slot in the grammar; a comment has none. */
record PlacedToken(Token token, @Nullable Slot slot) {
    boolean isComment() {
        return slot == null;
    }

    boolean isLineComment() {
        return slot == null && token.text().startsWith("//");
    }

    boolean is(String keyword) {
        return holds(filled -> filled.keyword().equals(keyword));
    }

    boolean is(String rule, String keyword) {
        return holds(filled -> filled.keyword().equals(keyword) && filled.rule().equals(rule));
    }

    boolean fills(String feature) {
        return holds(filled -> filled.feature().equals(feature));
    }

    boolean opens(String rule) {
        return holds(filled -> filled.opens(rule));
    }

    /** Whether the piece starts one of the entries between braces. */
    boolean opensEntry() {
        return opens("RunClause") || opens("ExperimentClause") || opens("Setting") || opens("Change") || opens("Queue");
    }

    /** The token in its plain spelling. */
    String text() {
        String text = token.text();
        return switch (token.kind()) {
            case STRING -> text.startsWith("\"") && text.endsWith("\"") ? text : Names.quoted(Names.read(text));
            case FUZZY -> text.contains("/") ? text : spaced(text);
            case COMMENT -> text.stripTrailing();
            default -> text;
        };
    }

    /** The columns that the text takes in a fixed-width font. */
    int width() {
        return PlainText.width(text());
    }

    private boolean holds(Predicate<Slot> test) {
        Slot filled = slot;
        return filled != null && test.test(filled);
    }

    private static String spaced(String fuzzy) {
        StringBuilder text = new StringBuilder("(");
        Scanner inside = new Scanner(fuzzy.substring(1, fuzzy.length() - 1));
        for (Token part = inside.next(); part.kind() != TokenKind.END; part = inside.next()) {
            if (text.length() > 1 && !part.is(",") && !part.is(";")) {
                text.append(' ');
            }
            text.append(part.text());
        }
        return text.append(')').toString();
    }
}
