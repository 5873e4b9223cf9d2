package org.flowshop.dsl.ui.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.flowshop.io.AtomicFile;

/** Lets a second start hand its file to the IDE that already has the workspace, through a folder in it. */
final class OpenRequests {
    static final String PROPERTY = "flowshop.open";

    private static final String SUFFIX = ".path";
    private static final long POLL_MILLIS = 500;

    private OpenRequests() {}

    /** The file that this process was started for. */
    static Optional<Path> asked() {
        return Optional.ofNullable(System.getProperty(PROPERTY))
                .filter(name -> !name.isBlank())
                .map(name -> Path.of(name).toAbsolutePath().normalize());
    }

    static Path workspace() {
        return new File(Platform.getInstanceLocation().getURL().getFile()).toPath();
    }

    static void leave(Path file) throws IOException {
        AtomicFile.write(folder().resolve(UUID.randomUUID() + SUFFIX), file.toString());
    }

    static void watch(Consumer<Path> open) throws IOException {
        Path folder = folder();
        Job job = new Job("Looking for files to open") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
                    for (Path note : notes) {
                        Path file = Path.of(Files.readString(note));
                        Files.delete(note);
                        open.accept(file);
                    }
                } catch (IOException failure) {
                    return Status.warning("Files can no longer be handed to this window", failure);
                }
                schedule(POLL_MILLIS);
                return Status.OK_STATUS;
            }

            @Override
            public boolean shouldRun() {
                return PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isClosing();
            }
        };
        job.setSystem(true);
        job.schedule();
    }

    private static Path folder() throws IOException {
        return Files.createDirectories(workspace().resolve(".metadata").resolve("flowshop-open"));
    }
}
