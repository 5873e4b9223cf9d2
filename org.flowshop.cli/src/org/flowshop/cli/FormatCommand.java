package org.flowshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.format.Formatter;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.TextDecoder;
import org.flowshop.io.read.ForeignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Format .fshop files in place.")
final class FormatCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files with the extension .fshop.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing; name the files that are not formatted, and exit with 1 if there are any.")
    boolean checkOnly;

    @Override
    public int run(Fshop fshop) throws Failure {
        List<String> errors = new ArrayList<>();
        for (Path file : files) {
            try {
                format(fshop, file);
            } catch (InputException bad) {
                errors.addAll(Failure.of(bad).lines());
            } catch (IOException failure) {
                errors.addAll(Failure.unwritable(file, failure).lines());
            }
        }
        if (!errors.isEmpty()) {
            throw new Failure(
                    Failure.BAD_INPUT, errors.subList(0, Math.min(errors.size(), InputException.MOST_ERRORS)));
        }
        return 0;
    }

    private void format(Fshop fshop, Path file) throws InputException, IOException {
        String source = file.toString();
        if (!ForeignFile.isNative(file) || Analysis.isXmi(file)) {
            throw new InputException(source, "only .fshop files can be formatted; convert this one with fshop import");
        }
        byte[] bytes = InputFile.read(file);
        TextDecoder.Decoded decoded = TextDecoder.decode(source, bytes);
        Optional<String> formatted = Formatter.format(decoded.text());
        if (formatted.isEmpty()) {
            Input.readNative(fshop, file, false);
            throw new InputException(source, "the file has a syntax error; fix it first");
        }
        String text = formatted.get();
        if (text.equals(decoded.text())) {
            return;
        }
        if (checkOnly) {
            int same = Arrays.mismatch(text.toCharArray(), decoded.text().toCharArray());
            throw new InputException(
                    source,
                    (int) (text.substring(0, same) + " ").lines().count(),
                    1,
                    "the file is not formatted; run fshop format on it");
        }
        // The encoding and its mark stay: if the encoding was guessed wrongly, the names' bytes still survive.
        boolean marked = new String(bytes, decoded.charset()).startsWith("\uFEFF");
        AtomicFile.write(file, out -> out.write(((marked ? "\uFEFF" : "") + text).getBytes(decoded.charset())));
    }
}
