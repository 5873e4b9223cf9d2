package org.flowshop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowshop.io.Diagnostic;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate files. Prints nothing if all is well.")
final class CheckCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files of any format that solve reads.")
    List<Path> files = new ArrayList<>();

    @Override
    public int run(Fshop fshop) {
        int errors = 0;
        for (Path file : files) {
            try {
                check(fshop, file);
            } catch (InputException bad) {
                bad.diagnostics().stream()
                        .limit(Math.max(0, InputException.MOST_ERRORS - errors))
                        .map(Diagnostic::toString)
                        .forEach(fshop.terminal()::tell);
                errors += bad.diagnostics().size();
            }
        }
        if (errors >= InputException.MOST_ERRORS) {
            fshop.terminal().tell("fshop: only the first " + InputException.MOST_ERRORS + " problems are shown");
        }
        return errors == 0 ? 0 : Failure.BAD_INPUT;
    }

    private static void check(Fshop fshop, Path file) throws InputException {
        if (ForeignFile.isNative(file)) {
            Input.readNative(fshop, file);
            return;
        }
        ForeignFile foreign = ForeignFile.open(file, ReadOptions.INFERRED);
        for (int i = 0; i < foreign.instances().size(); i++) {
            foreign.read(i).notes().forEach(note -> fshop.terminal().tell(file + ": note: " + note));
        }
    }
}
