package org.flowshop.io;

/**
 * An error in a user's file.
 *
 * @param source the file as the user named it
 * @param line from 1; a spreadsheet's row
 * @param column from 1; in a table, the number of the cell
 */
public record Diagnostic(String source, int line, int column, String message) {
    /** The form that editors and scripts know. */
    @Override
    public String toString() {
        return as("error");
    }

    /** The same form, for a problem that does not stop the work at hand. */
    public String asWarning() {
        return as("warning");
    }

    private String as(String severity) {
        return PlainText.of(source + ":" + line + ":" + column + ": " + severity + ": " + message);
    }
}
