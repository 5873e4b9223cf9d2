package org.flowshop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with a small shop, for tests of the command. */
abstract class Workplace {
    /** By Johnson's rule the best order is B, A, C, which ends at 10. The order A, B, C ends at 11. */
    static final String SHOP =
            """
            machines Cut, Weld

            job A [3, 4]
            job B [1, 3]
            job C [5, 1]
            """;

    @TempDir
    Path folder;

    Path shop;

    @BeforeEach
    void writeShop() throws IOException {
        shop = write(
                "line.fshop",
                SHOP + "run First { algorithm neh }\nrun Flow { minimize flowtime }\nschedule Today [A, B, C]\n");
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
