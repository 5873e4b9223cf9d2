package org.flowshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.file.ShopText;
import org.flowshop.dsl.mapping.ShopMapping;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.io.AtomicFile;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.solver.Shop;
import picocli.CommandLine.Option;

/** Where the text of a shop goes. */
final class ShopOutput {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write this .fshop or .xmi file instead of standard output.")
    Optional<Path> file = Optional.empty();

    boolean isXmi() {
        return file.filter(Analysis::isXmi).isPresent();
    }

    void write(Shop shop, Terminal terminal) throws Failure {
        write(ShopMapping.toModel(shop), terminal);
    }

    void write(ShopModel model, Terminal terminal) throws Failure {
        if (file.isEmpty()) {
            terminal.print(ShopText.of(model));
            return;
        }
        if (!ForeignFile.isNative(file.get())) {
            throw Failure.usage("the shop is written in the Flow Shop language or as XMI; end the name of " + file.get()
                    + " in .fshop or .xmi");
        }
        try {
            AtomicFile.write(file.get(), isXmi() ? ShopText.xmi(model) : ShopText.of(model));
        } catch (IOException failure) {
            throw Failure.unwritable(file.get(), failure);
        } catch (IllegalArgumentException unspeakable) {
            throw Failure.unwritable(file.get(), new IOException(unspeakable.getMessage(), unspeakable));
        }
    }
}
