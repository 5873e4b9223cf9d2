package org.flowshop.dsl.ui.base;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.flowshop.solver.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/** The way to the solver, which is an OSGi service, and to the log. */
public final class Services {
    public static final String BUNDLE = "org.flowshop.dsl.ui";

    private static final long PATIENCE_MILLIS = 20_000;
    private static final ServiceTracker<Solver, Solver> SOLVERS = track();

    private Services() {}

    public static Solver solver() {
        try {
            return Optional.ofNullable(SOLVERS.waitForService(PATIENCE_MILLIS))
                    .orElseThrow(() -> new IllegalStateException("The bundle org.flowshop.solver did not start."));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for the solver.", interrupted);
        }
    }

    /** Which of the solver's two sets of inner loops this Java lets it use. */
    public static String kernels() {
        return solver().usesVectorApi()
                ? "The solver uses the Vector API kernels."
                : "The solver uses plain loops. For the faster Vector API kernels, start the IDE on a full JDK with --add-modules=jdk.incubator.vector.";
    }

    public static void log(String whatFailed, Throwable cause) {
        ILog.of(Services.class).error(whatFailed, cause);
    }

    private static ServiceTracker<Solver, Solver> track() {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        ServiceTracker<Solver, Solver> tracker = new ServiceTracker<>(context, Solver.class, null);
        tracker.open();
        return tracker;
    }
}
