package org.flowshop.cli;

import java.io.BufferedOutputStream;
import org.flowshop.dsl.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor as a language server, on standard input and output.")
final class LspCommand implements Subcommand {
    /** Some editors add this flag by themselves. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public int run(Fshop fshop) {
        return Server.serve(
                fshop.terminal().in(), new BufferedOutputStream(fshop.terminal().out()), fshop.solver());
    }
}
