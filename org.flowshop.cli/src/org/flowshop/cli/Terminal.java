package org.flowshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.InputFile;
import org.flowshop.io.PlainText;

/** The standard streams. Output holds only results; all else goes to the error stream, as plain text. */
public final class Terminal {
    private static final int PROGRESS_WIDTH = 79;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean showsProgress;
    private int progressLength;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.showsProgress = showsProgress;
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    void print(String text) throws Failure {
        print(stream -> stream.write(text.getBytes(UTF_8)));
    }

    void print(AtomicFile.Content content) throws Failure {
        progress("");
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException failure) {
            // A reader such as head has all that it wants.
            if (!InputFile.reason(failure).contains("pipe")) {
                throw Failure.of("cannot write to standard output: " + InputFile.reason(failure));
            }
        }
    }

    /** A line for the user. */
    synchronized void tell(String line) {
        progress("");
        err.println(PlainText.of(line));
    }

    /** Replaces the line of progress; an empty text removes it. */
    synchronized void progress(String text) {
        if (showsProgress && (progressLength > 0 || !text.isEmpty())) {
            String line = PlainText.of(text.substring(0, Math.min(text.length(), PROGRESS_WIDTH)));
            err.print("\r" + line + " ".repeat(Math.max(0, progressLength - line.length()))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
            progressLength = line.length();
        }
    }
}
