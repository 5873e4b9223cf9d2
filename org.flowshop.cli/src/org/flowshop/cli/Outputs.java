package org.flowshop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.write.ResultFormat;
import org.flowshop.io.write.Summary;
import org.flowshop.solver.Result;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class Outputs {
    /** What standard output can hold. */
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            description = "What standard output holds; a summary otherwise.")
    Format format = Format.TEXT;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write a json, csv, xlsx, svg, png or html file. Repeatable.")
    List<Path> files = new ArrayList<>();

    /** Refuses a target before the search, so that no search is wasted. */
    void check(Path input) throws Failure {
        for (Path file : files) {
            if (ResultFormat.of(file).isEmpty()) {
                throw Failure.usage("cannot tell the format of " + file
                        + "; end its name in .json, .csv, .xlsx, .svg, .png or .html");
            }
            requireWritable(file, input);
        }
    }

    static void requireWritable(Path file, Path input) throws Failure {
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw Failure.usage(file + " is the input; write to another file");
            }
            AtomicFile.requireWritable(file);
        } catch (IOException failure) {
            throw Failure.unwritable(file, failure);
        }
    }

    /** Tries every target even if one fails, so that the result is never lost. */
    void write(Result result, Terminal terminal) throws Failure {
        List<String> errors = new ArrayList<>();
        try {
            if (format == Format.TEXT) {
                terminal.print(Summary.of(result));
            } else {
                terminal.print(out -> ResultFormat.valueOf(format.name()).write(result, out));
            }
        } catch (Failure failure) {
            errors.addAll(failure.lines());
        }
        for (Path file : files) {
            try {
                ResultFormat.of(file).orElseThrow().write(result, file);
            } catch (IOException failure) {
                errors.addAll(Failure.unwritable(file, failure).lines());
            }
        }
        if (!errors.isEmpty()) {
            throw new Failure(Failure.BAD_INPUT, errors);
        }
    }
}
