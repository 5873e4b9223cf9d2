package org.flowshop.io.read;

import java.util.List;
import org.flowshop.io.PlainText;
import org.flowshop.solver.Shop;

/**
 * A shop as it was read from a foreign file.
 *
 * @param notes what was inferred or left out, for the user to see
 * @param columns what each column of a table was taken for, or each row if jobs run across; empty for a bare matrix
 */
public record Reading(Shop shop, List<String> notes, List<Use> columns) {
    /** A column under the name by which {@link ReadOptions} knows it. */
    public record Use(String column, Role role) {}

    public Reading {
        notes = notes.stream().map(PlainText::of).toList();
        columns = List.copyOf(columns);
    }
}
