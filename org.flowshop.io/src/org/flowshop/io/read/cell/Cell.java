package org.flowshop.io.read.cell;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flowshop.io.PlainText;

/** A cell's trimmed text and its place in the file. */
public record Cell(String text, int line, int column) {
    /** Stands for the file as a whole. */
    public static final Cell START = new Cell("", 1, 1);

    /** The text of a formula whose result was never stored. */
    public static final String UNCALCULATED = "=?";

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isGiven() {
        return NumberLiteral.isGiven(text);
    }

    /** Whether it belongs among numbers. */
    public boolean isValue() {
        return NumberLiteral.isValue(text);
    }

    public Cell withText(String other) {
        return new Cell(other, line, column);
    }

    public String quoted() {
        return PlainText.quoted(text);
    }

    public String place() {
        return "row " + line + ", column " + column;
    }

    public static double sum(List<Cell> cells) {
        return cells.stream().mapToDouble(Cell::magnitude).sum();
    }

    /** Whether cells hold each number from 0 or 1 up, in any order. */
    public static boolean arePermutation(List<Cell> cells) {
        Stream<Cell> rising = cells.stream().sorted(Comparator.comparingDouble(Cell::magnitude));
        return NumberLiteral.counts(rising.map(Cell::text).toList());
    }

    /** Its number whatever the decimal mark, in seconds if it has a unit; 0 if it is not given, and NaN for anything else. */
    public double magnitude() {
        return isGiven() ? NumberLiteral.of(text).map(NumberLiteral::magnitude).orElse(Double.NaN) : 0;
    }
}
