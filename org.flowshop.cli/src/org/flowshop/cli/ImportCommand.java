package org.flowshop.cli;

import org.flowshop.io.InputException;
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
        if (output.file.isPresent()) {
            Outputs.requireWritable(output.file.get(), input.file);
        }
        output.write(input.load(fshop).shop(), fshop.terminal());
        return 0;
    }
}
