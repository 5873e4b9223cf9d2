package org.flowshop.dsl.parser;

import java.util.List;

/**
 * A token that fits nowhere.
 *
 * @param before the last token that did fit, which is empty at the start of the text
 * @param after the slot that {@code before} filled
 * @param start the slot that statements follow
 */
public record Mismatch(Token found, Token before, Slot after, List<Slot> expected, Slot start) {
    /** Whether the statement was whole before the token, which may then be the start of another. */
    public boolean followsWholeStatement() {
        return after.isLast();
    }

    /** Whether the token opens a line on which a statement could start. */
    boolean startsStatementLine() {
        return followsWholeStatement() && (found.breaks() > 0 || before.text().isEmpty());
    }

    boolean expects(String keyword) {
        return expected.stream().anyMatch(slot -> slot.keyword().equals(keyword));
    }
}
