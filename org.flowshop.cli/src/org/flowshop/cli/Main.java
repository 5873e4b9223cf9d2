package org.flowshop.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point: ties {@link Fshop} to the process's streams and signals. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        prepare();

        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Integer.getInteger("fshop.columns", System.console() == null ? 0 : Terminal.USUAL_COLUMNS));
        Interruption interruption = new Interruption();
        // After Ctrl-C the JVM ends with status 130 as soon as this hook does.
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::requestAndWait));
        int status = new Fshop(terminal, interruption).run(arguments);
        if (!interruption.isRequested()) {
            System.exit(status);
        }
    }

    static void prepare() {
        System.setProperty("java.awt.headless", "true");
    }
}
