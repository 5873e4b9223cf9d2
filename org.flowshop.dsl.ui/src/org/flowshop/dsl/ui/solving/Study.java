package org.flowshop.dsl.ui.solving;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.experiment.Experiment;

/** An experiment in the IDE. */
public final class Study {
    public static Optional<Study> latest() {
        return Optional.empty();
    }

    static void run(Source source, Experiment experiment, IProgressMonitor monitor) {}

    public boolean isOf(Source source, String name) {
        return false;
    }

    public boolean isRunning() {
        return false;
    }

    public void stop() {}

    public String status() {
        return "";
    }
}
