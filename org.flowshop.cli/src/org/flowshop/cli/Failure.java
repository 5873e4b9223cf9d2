package org.flowshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;

/** Ends a command with lines for the user and an exit status. */
final class Failure extends Exception {
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    private final transient List<String> lines;
    private final int status;

    Failure(int status, List<String> lines) {
        this.status = status;
        this.lines = List.copyOf(lines);
    }

    static Failure of(String message) {
        return new Failure(BAD_INPUT, List.of("fshop: error: " + message));
    }

    static Failure usage(String message) {
        return new Failure(BAD_USAGE, List.of("fshop: error: " + message));
    }

    static Failure of(InputException bad) {
        return new Failure(
                BAD_INPUT, bad.diagnostics().stream().map(Diagnostic::toString).toList());
    }

    /** A file or folder cannot be written. */
    static Failure unwritable(Path target, IOException cause) {
        return of(new InputException(target.toString(), "cannot write here: " + InputFile.reason(cause)));
    }

    List<String> lines() {
        return lines;
    }

    int status() {
        return status;
    }
}
