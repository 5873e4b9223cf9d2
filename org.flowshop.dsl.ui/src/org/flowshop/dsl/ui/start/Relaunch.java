package org.flowshop.dsl.ui.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.equinox.app.IApplicationContext;

/** Restart and Switch Workspace. Eclipse leaves those to its native launcher, which the bundled IDE does not have. */
final class Relaunch {
    private static final String DATA = "-data";

    private Relaunch() {}

    /** Starts this process again once it has shut down and let go of its workspace. */
    static void afterExit(Path workspace) {
        List<String> wishes = System.getProperty(IApplicationContext.EXIT_DATA_PROPERTY, "")
                .lines()
                .toList();
        int named = wishes.lastIndexOf(DATA);
        System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
        List<String> command = new ArrayList<>();
        command.add(ProcessHandle.current().info().command().orElse("java"));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-D" + OpenRequests.PROPERTY))
                .forEach(command::add);
        command.addAll(List.of("-jar", System.getProperty("java.class.path"), "-nosplash", DATA));
        command.add(named < 0 ? workspace.toString() : wishes.get(named + 1));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                new ProcessBuilder(command).inheritIO().start();
            } catch (IOException failure) {
                throw new UncheckedIOException("Cannot start the IDE again", failure);
            }
        }));
    }
}
