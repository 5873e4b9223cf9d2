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

    static final int USUAL_COLUMNS = 80;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final int columns;
    private int progressLength;

    /** One of the usual width, if it shows progress. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
        this(in, out, err, showsProgress ? USUAL_COLUMNS : 0);
    }

    /** {@code columns} is the width of the terminal behind {@code err}, or 0 if it is none. */
    Terminal(InputStream in, OutputStream out, OutputStream err, int columns) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.columns = columns;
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
        if (columns > 0 && (progressLength > 0 || !text.isEmpty())) {
            String line = PlainText.of(text.substring(0, Math.min(text.length(), columns - 1)));
            err.print("\r" + line + " ".repeat(Math.max(0, progressLength - line.length()))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
            progressLength = line.length();
        }
    }
}
