package org.flowshop.cli;

import org.flowshop.dsl.file.Analysis;
import org.flowshop.io.InputException;
import org.flowshop.io.read.ForeignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "import",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print a spreadsheet, benchmark or XMI file as .fshop, or write XMI.")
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
        if (input.isModel() && (Analysis.isXmi(input.file) || output.isXmi())) {
            output.write(input.model(fshop), fshop.terminal());
            return 0;
        }
        if (ForeignFile.isNative(input.file)) {
            fshop.terminal()
                    .tell(input.file + ": note: this is a " + (Analysis.isXmi(input.file) ? "model" : ".fshop file")
                            + " already; only its shop is kept");
        }
        output.write(input.load(fshop).shop(), fshop.terminal());

        return 0;
    }
}
