package org.flowshop.cli;

import org.flowshop.io.InputException;
import org.flowshop.io.read.ForeignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "import",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print a spreadsheet or benchmark file as .fshop.")
final class ImportCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Mixin
    ShopOutput output = new ShopOutput();

    @Override
    public int run(Fshop fshop) throws Failure, InputException {
        if (ForeignFile.isNative(input.file)) {
            fshop.terminal().tell(input.file + ": note: this is a .fshop file already; only its shop is kept");
        }
        if (output.file.isPresent()) {
            Outputs.requireWritable(output.file.get(), input.file);
        }
        output.write(input.load(fshop).shop(), fshop.terminal());
        return 0;
    }
}
