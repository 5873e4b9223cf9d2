package org.flowshop.io.read.research;

import java.util.List;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.Term;

/**
 * A value in JSON, OPL or MiniZinc data: a number or a word, or a list whose items may have names.
 *
 * @param name empty for an item without one
 * @param cell its text, or a list's opening bracket or function
 */
record DataNode(String name, Cell cell, boolean isList, List<DataNode> items) {
    DataNode named(String other) {
        return new DataNode(other, cell, isList, items);
    }

    DataNode with(List<DataNode> others) {
        return new DataNode(name, cell, true, others);
    }

    int size() {
        return items.size();
    }

    boolean isNamed(Term... terms) {
        return Term.any(name, terms);
    }

    /** Whether it is a plain list of such a name. */
    boolean isVector(Term... terms) {
        return depth() == 1 && isNamed(terms);
    }

    /** For messages. */
    String subject() {
        return name.isEmpty() ? "the array" : "the array " + PlainText.quoted(name);
    }

    /** 0 for a single value, 1 for a list of them, 2 for a matrix. */
    int depth() {
        return !isList ? 0 : items.isEmpty() ? 1 : 1 + items.get(0).depth();
    }

    /** The first single value in it; itself if it has none. */
    DataNode first() {
        return items.isEmpty() ? this : items.get(0).first();
    }

    boolean isNumeric() {
        return first().cell.isValue();
    }

    boolean hasMembers() {
        return !items.isEmpty() && !items.get(0).name.isEmpty();
    }

    List<Cell> cells() {
        return items.stream().map(DataNode::cell).toList();
    }
}
