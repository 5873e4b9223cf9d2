package org.flowshop.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.ShopSize;

/** The notes and errors of one reading. */
final class Findings {
    private static final int LONGEST_LIST = 12;

    private final String source;
    private final String sheet;
    private final List<String> notes = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();

    /** The sheet is empty for a text file. */
    Findings(String source, String sheet) {
        this.source = source;
        this.sheet = sheet;
    }

    /** A list for a message, shortened in the middle if it is long. */
    static String listed(List<String> items) {
        if (items.size() <= LONGEST_LIST) {
            return String.join(", ", items);
        }
        return String.join(", ", items.subList(0, LONGEST_LIST - 2)) + ", ..., " + items.get(items.size() - 1);
    }

    static String place(Cell cell) {
        return "row " + cell.line() + ", column " + cell.column();
    }

    String source() {
        return source;
    }

    void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** Says that rows were left out, quoting the first. */
    void leftOut(List<Row> rows, String why) {
        if (!rows.isEmpty()) {
            List<String> lines =
                    rows.stream().map(row -> String.valueOf(row.line())).toList();
            note("left out " + (rows.size() == 1 ? "row " : "rows ") + listed(lines) + " ("
                    + PlainText.quoted(rows.get(0).toString()) + ") as " + why);
        }
    }

    List<String> notes() {
        return notes;
    }

    /** Records an error and goes on, so that a user sees many at once. */
    void error(Cell cell, String message) {
        if (errors.size() < InputException.MOST_ERRORS) {
            errors.add(new Diagnostic(
                    source,
                    cell.line(),
                    cell.column(),
                    (sheet.isEmpty() ? "" : "sheet " + PlainText.quoted(sheet) + ": ") + message));
        }
    }

    /** Records an error in a cell's content, which is named by row and column. */
    void badCell(Cell cell, String message) {
        error(cell, place(cell) + ": " + message);
    }

    /** The exception for an error after which reading cannot go on. */
    InputException failure(Cell cell, String message) {
        error(cell, message);
        return failure();
    }

    void requireNoErrors() throws InputException {
        if (!errors.isEmpty()) {
            throw failure();
        }
    }

    private InputException failure() {
        return new InputException(errors.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
                .toList());
    }

    void requireSize(Cell cell, long jobs, long machines) throws InputException {
        Optional<String> problem = ShopSize.problem(jobs, machines);
        if (problem.isPresent()) {
            throw failure(cell, problem.get());
        }
    }

    /** Builds a part of the model, whose refusal is placed at a cell. */
    <T> T build(Cell cell, Supplier<T> part) throws InputException {
        requireNoErrors();
        try {
            return part.get();
        } catch (IllegalArgumentException refused) {
            throw failure(cell, String.valueOf(refused.getMessage()));
        }
    }
}
