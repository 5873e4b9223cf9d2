package org.flowshop.io.read.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.options.Choice;

/**
 * Something that a user should know about a reading.
 *
 * @param evidence what was seen, and what was made of it
 * @param remedies each of them settles it
 */
public record Finding(Severity severity, Cell place, String evidence, List<Choice> remedies) {
    /** How sure a reading is. */
    public enum Severity {
        /** The file says so. */
        NOTE,
        /** It is a guess. */
        WARNING,
        /** There is no reading. */
        ERROR
    }

    /** The evidence and then the remedies, in the words of the command or of the wizard. */
    public String message(Function<Choice, String> wording) {
        String choices = remedies.stream().map(wording).collect(Collectors.joining(" or "));
        String advice = severity == Severity.NOTE ? " (" + choices + " changes that)" : "; settle it with " + choices;
        return PlainText.of(evidence + (remedies.isEmpty() ? "" : advice));
    }

    public boolean isAt(Cell cell) {
        return place.line() == cell.line() && place.column() == cell.column();
    }

    public Diagnostic located(String source) {
        return new Diagnostic(source, place.line(), place.column(), message(Choice::flag));
    }
}
