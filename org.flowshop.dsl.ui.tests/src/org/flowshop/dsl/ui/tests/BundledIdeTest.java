package org.flowshop.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the bundled IDE by its own script, as a process, for it has an application and defaults of its own. */
class BundledIdeTest {
    @Test
    void aFirstStartOpensItsFileAndASecondHandsItsFileOver(@TempDir Path folder) throws Exception {
        Path workspace = folder.resolve("work space");
        Path links = workspace.resolve("My Shops").resolve(".project");
        Process first = start(workspace, Files.writeString(folder.resolve("first shop.fshop"), Workbench.SHOP));
        try {
            awaitLink(first, links, "first shop.fshop");
            assertTrue(Files.exists(workspace.resolve("Flow Shop Examples").resolve("paint-line.fshop")));

            Process second = start(workspace, Files.writeString(folder.resolve("second.fshop"), Workbench.SHOP));
            try {
                assertTrue(second.waitFor(1, TimeUnit.MINUTES));
                assertEquals(0, second.exitValue());
            } finally {
                second.destroyForcibly();
            }
            awaitLink(first, links, "second.fshop");
            String printed = Files.readString(output(folder.resolve("first shop.fshop")));
            assertFalse(printed.contains("log4j"), printed);
            Workbench.assertNoErrorIn(
                    Workbench.log(workspace.resolve(".metadata").resolve(".log")));
        } finally {
            first.destroyForcibly().waitFor();
        }
    }

    private static void awaitLink(Process ide, Path links, String name) {
        Screen.await(
                name,
                () -> !ide.isAlive()
                        || Files.exists(links) && Files.readString(links).contains(name));
        assertTrue(ide.isAlive());
    }

    private static Process start(Path workspace, Path file) throws IOException {
        ProcessBuilder script = new ProcessBuilder(System.getenv("FLOWSHOP_SCRIPT"), file.toString());
        script.environment().put("FSHOP_WORKSPACE", workspace.toString());
        script.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Eclipse's caches would otherwise be written into the product that the build has just made.
        script.environment()
                .put(
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -Dosgi.configuration.area="
                                + workspace.resolveSibling("configuration").toUri());
        return script.redirectErrorStream(true)
                .redirectOutput(output(file).toFile())
                .start();
    }

    private static Path output(Path file) {
        return file.resolveSibling(file.getFileName() + ".out");
    }
}
