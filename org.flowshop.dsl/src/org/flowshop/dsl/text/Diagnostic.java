package org.flowshop.dsl.text;

import java.util.List;

/** A problem at its place. Lines and columns count from 1; a column counts characters as people see them. */
public record Diagnostic(Severity severity, String message, Span span, int line, int column, List<Fix> fixes) {
    public int length() {
        return span.length();
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
