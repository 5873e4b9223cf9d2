package org.flowshop.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of("--add-modules", "jdk.incubator.vector", "-Dguice_bytecode_gen_option=DISABLED"));
        // With the default aim of 200 ms, collections are felt while typing in a large file.
        command.add("-XX:MaxGCPauseMillis=15");
        file.ifPresent(
                path -> command.add("-Dflowshop.open=" + path.toAbsolutePath().normalize()));
        command.addAll(List.of(
                "-jar",
                launcher().toString(),
                "-nosplash",
                "-data",
                workspace.toAbsolutePath().toString()));
        if (system.equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
            throw Failure.of("the IDE needs a display, and there is none; all other commands work without one");
        }
        try {
            Process ide = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(ide::destroy));
            return ide.waitFor() == 0 ? 0 : Failure.BAD_INPUT;
        } catch (IOException failure) {
            throw Failure.of("cannot start the IDE: " + InputFile.reason(failure));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Failure.BAD_INPUT;
        }
    }

    /** In the folder that FSHOP_IDE names, or in the folder "ide" beside the command's jar. */
    private static Path launcher() throws Failure {
        String named = System.getenv("FSHOP_IDE");
        Path home = named != null
                ? Path.of(named)
                : Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0])
                        .resolveSibling("ide");
        Failure absent = Failure.of("there is no IDE in " + home.toAbsolutePath()
                + "; unpack the IDE's archive there, or name its folder in FSHOP_IDE");
        try (Stream<Path> jars = Files.find(home, 3, (path, attributes) -> String.valueOf(path.getFileName())
                .matches("org\\.eclipse\\.equinox\\.launcher_.*\\.jar"))) {
            return jars.findFirst().orElseThrow(() -> absent);
        } catch (IOException | UncheckedIOException unreadable) {
            throw absent;
        }
    }
}
