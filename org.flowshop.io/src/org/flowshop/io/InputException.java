package org.flowshop.io;

import java.util.List;

/** A file cannot be used. The diagnostics say where, why, and how to fix it. */
public final class InputException extends Exception {
    /** More errors than these help nobody. */
    public static final int MOST_ERRORS = 100;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).toString());
        this.diagnostics = List.copyOf(diagnostics.subList(0, Math.min(MOST_ERRORS, diagnostics.size())));
    }

    public InputException(String source, int line, int column, String message) {
        this(List.of(new Diagnostic(source, line, column, message)));
    }

    /** An error of the file as a whole. */
    public InputException(String source, String message) {
        this(source, 1, 1, message);
    }

    /** At least one. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
