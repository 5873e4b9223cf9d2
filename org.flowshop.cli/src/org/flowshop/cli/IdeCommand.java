package org.flowshop.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ide", description = "Open the bundled Eclipse workbench.")
final class IdeCommand implements Subcommand {
    /** In the archive for macOS. */
    private static final int DEEPEST_SCRIPT = 4;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A file to open.")
    Optional<Path> file = Optional.empty();

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description =
                    "Where the IDE keeps projects and settings; flowshop-workspace in your home folder otherwise.")
    Path workspace = Path.of(System.getProperty("user.home"), "flowshop-workspace");

    @Override
    public int run(Fshop fshop) throws Failure, InputException {
        if (file.isPresent() && !Files.isRegularFile(file.get())) {
            throw new InputException(file.get().toString(), "there is no such file; make a new one in the IDE");
        }
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        List<String> command = windows ? List.of(launcher("flowshop.cmd")) : List.of("sh", launcher("flowshop"));

        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // Not as an argument, in which cmd would run whatever follows an ampersand.
        builder.environment()
                .put(
                        "FSHOP_OPEN",
                        file.map(path -> path.toAbsolutePath().normalize().toString())
                                .orElse(""));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("FSHOP_WORKSPACE", workspace.toAbsolutePath().toString());
        if (system.equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
            throw Failure.of("the IDE needs a display, and there is none; all other commands work without one");
        }
        try {
            Process ide = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(ide::destroy));
            return ide.waitFor() == 0 ? 0 : Failure.BAD_INPUT;
        } catch (IOException failure) {
            throw Failure.of("cannot start the IDE: " + InputFile.reason(failure));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Failure.BAD_INPUT;
        }
    }

    /** The IDE's own script, in the folder that FSHOP_IDE names, or in the folder "ide" beside the command's jar. */
    private static String launcher(String name) throws Failure {
        String named = System.getenv("FSHOP_IDE");
        Path home = named != null
                ? Path.of(named)
                : Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0])
                        .resolveSibling("ide");
        Failure absent = Failure.of("there is no IDE in " + home.toAbsolutePath()
                + "; unpack the IDE's archive there, or name its folder in FSHOP_IDE");
        try (Stream<Path> scripts = Files.find(
                home, DEEPEST_SCRIPT, (path, attributes) -> attributes.isRegularFile() && path.endsWith(name))) {
            return scripts.findFirst().orElseThrow(() -> absent).toString();
        } catch (IOException | UncheckedIOException unreadable) {
            throw absent;
        }
    }
}
