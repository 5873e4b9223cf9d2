package org.flowshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.flowshop.dsl.format.ShopText;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.solver.Shop;
import picocli.CommandLine.Option;

/** Where the text of a shop goes. */
final class ShopOutput {
    @Option(names = "--out", paramLabel = "FILE", description = "Write this .fshop file instead of standard output.")
    Optional<Path> file = Optional.empty();

    void write(Shop shop, Terminal terminal) throws Failure {
        if (file.isEmpty()) {
            terminal.print(ShopText.of(shop));
            return;
        }
        if (!ForeignFile.isNative(file.get())) {
            throw Failure.usage(
                    "the shop is written in the Flow Shop language; end the name of " + file.get() + " in .fshop");
        }
        try {
            AtomicFile.write(file.get(), ShopText.of(shop));
        } catch (IOException failure) {
            throw Failure.unwritable(file.get(), failure);
        }
    }
}
