package org.flowshop.dsl.editor;

import static org.flowshop.dsl.model.FlowShopPackage.Literals.JOB__TIMES;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.OPENING_HOURS__HOURS;
import static org.flowshop.dsl.model.FlowShopPackage.Literals.RUN__ALGORITHM;
import static org.flowshop.dsl.parser.FlowShopGrammar.GRAMMAR;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.dsl.parser.Slot;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.parser.TokenWalk;
import org.flowshop.dsl.text.Span;

/** A stretch of text and the kind of thing that it is. */
public record Highlight(Span span, Style style) {
    /** What gets a colour of its own. */
    public enum Style {
        KEYWORD,
        NAME,
        /** An algorithm, parameter, objective or other word that the solver knows. */
        TERM,
        NUMBER,
        COMMENT
    }

    /**
     * Colours a text by the place of each token in the grammar, so that a keyword used as a name is a name. A row of
     * numbers is one stretch, for editors slow down with a style per number.
     */
    public static List<Highlight> in(String text) {
        List<Highlight> all = new ArrayList<>();
        TokenWalk.over(text, new TokenWalk.Listener() {
            private boolean inRow;

            @Override
            public void token(Token token, Slot slot) {
                if (token.kind() == TokenKind.MARK && !slot.assigns(JOB__TIMES)) {
                    inRow &= token.is(",") && token.breaks() == 0;
                } else {
                    add(token, style(token, slot));
                }
            }

            @Override
            public void comment(Token token) {
                add(token, Style.COMMENT);
            }

            @Override
            public void skipped(Token token) {
                if (token.kind() == TokenKind.NUMBER || token.kind() == TokenKind.FUZZY) {
                    add(token, Style.NUMBER);
                } else if (token.text().startsWith("/*")) {
                    add(token, Style.COMMENT);
                } else {
                    inRow &= token.is(",");
                }
            }

            private void add(Token token, Style style) {
                boolean joins = inRow && style == Style.NUMBER && token.breaks() == 0;
                int start = joins ? all.remove(all.size() - 1).span().start() : token.start();
                all.add(new Highlight(new Span(start, token.end()), style));
                inRow = style == Style.NUMBER;
            }
        });
        return all;
    }

    private static Style style(Token token, Slot slot) {
        if (slot.isKeyword()) {
            return Style.KEYWORD;
        }
        return switch (slot.filler()) {
            case WORD -> Style.TERM;
            case NUMBER, FUZZY, DATE, KEYWORD -> Style.NUMBER;
            case STRING ->
                slot.assigns(OPENING_HOURS__HOURS)
                        ? Style.NUMBER
                        : slot.isIn(GRAMMAR.getValueRule()) ? Style.TERM : Style.NAME;
            case NAME -> {
                boolean term = slot.assigns(RUN__ALGORITHM) || slot.isIn(GRAMMAR.getValueRule());
                yield !term ? Style.NAME : token.kind() == TokenKind.NUMBER ? Style.NUMBER : Style.TERM;
            }
        };
    }
}
