package org.flowshop.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs typical commands, so that the launcher can archive the classes that they load and start faster. */
public final class ClassArchiveWarmup {
    private static final String SHOP =
            """
            machines A, B
            job 1 [1, 2.5] job 2 [3, 1] job 3 [2, 2] job 4 [4, 1] job 5 [1, 5] job 6 [2, 7] job 7 [6, 2] job 8 [3, 3] job 9 [9, 1]
            run R { minimize flowtime  limit 100 ms }
            """;

    private ClassArchiveWarmup() {}

    public static void main(String[] arguments) throws IOException {
        Main.prepare();
        Path shop = Files.writeString(Files.createTempFile("fshop", ".fshop"), SHOP);
        Path table = Files.writeString(Files.createTempFile("fshop", ".csv"), "Job,A,B\nX,1,2\nY,3,1\n");
        try {
            Terminal nowhere = new Terminal(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    OutputStream.nullOutputStream(),
                    false);
            new Fshop(nowhere, new Interruption()).run("solve", shop.toString());
            new Fshop(nowhere, new Interruption()).run("solve", table.toString(), "--format", "json");
        } finally {
            Files.delete(shop);
            Files.delete(table);
        }
    }
}
