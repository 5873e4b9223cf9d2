package org.flowshop.io.read.report;

import java.util.List;
import java.util.stream.Stream;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.read.options.Choice;
import org.flowshop.solver.Shop;

/**
 * A shop as it was read from a foreign file.
 *
 * @param lacksDueDates whether the file has due dates from the calendar, which were left out for want of a start
 */
public record Reading(Shop shop, String source, List<Finding> findings, boolean lacksDueDates) {
    /** What was inferred or left out. */
    public List<String> notes() {
        return of(Finding.Severity.NOTE).map(note -> note.message(Choice::flag)).toList();
    }

    /** What rests on a guess. */
    public List<Diagnostic> warnings() {
        return of(Finding.Severity.WARNING)
                .map(warning -> warning.located(source))
                .toList();
    }

    private Stream<Finding> of(Finding.Severity severity) {
        return findings.stream().filter(finding -> finding.severity() == severity);
    }
}
