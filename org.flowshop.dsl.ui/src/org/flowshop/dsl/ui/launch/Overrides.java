package org.flowshop.dsl.ui.launch;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.solver.Budget;
import org.flowshop.solver.Limits;
import org.flowshop.solver.Run;

/** The parts of a run that a launch configuration can replace. An empty attribute keeps the file's own. */
enum Overrides {
    ALGORITHM("&Algorithm:", "the id of an algorithm"),
    SEED("&Seed:", "a whole number"),
    SECONDS("&Time limit (s):", "a number of seconds above 0"),
    STEPS("Ste&p limit:", "a whole number of at least 1"),
    THREADS("T&hreads:", "a whole number from 1 to " + Limits.THREADS);

    final String label;
    private final String wanted;

    Overrides(String label, String wanted) {
        this.label = label;
        this.wanted = wanted;
    }

    String attribute() {
        return "org.flowshop." + name().toLowerCase(Locale.ROOT);
    }

    /** The overrides that are set. */
    static Map<Overrides, String> in(ILaunchConfiguration configuration) throws CoreException {
        Map<Overrides, String> given = new EnumMap<>(Overrides.class);
        for (Overrides each : values()) {
            given.put(each, configuration.getAttribute(each.attribute(), "").strip());
        }
        given.values().removeIf(String::isEmpty);
        return given;
    }

    /** As on the command line, either limit replaces both of the run's. */
    static Run apply(Map<Overrides, String> given, Run original) {
        Run run = given.containsKey(SECONDS) || given.containsKey(STEPS) ? original.withBudget(Budget.NONE) : original;
        for (Map.Entry<Overrides, String> each : given.entrySet()) {
            try {
                run = each.getKey().apply(run, each.getValue());
            } catch (IllegalArgumentException bad) {
                throw new IllegalArgumentException(
                        DiagnosticCollector.quote(each.getValue()) + " must be " + each.getKey().wanted + ".", bad);
            }
        }
        return run;
    }

    private Run apply(Run run, String value) {
        return switch (this) {
            case ALGORITHM -> run.withAlgorithm(value);
            case SEED -> run.withSeed(Long.parseLong(value));
            case SECONDS ->
                run.withBudget(run.budget().withTime(Duration.ofNanos((long) (Double.parseDouble(value) * 1e9))));
            case STEPS -> run.withBudget(run.budget().withSteps(Long.parseLong(value)));
            case THREADS -> run.withThreads(Integer.parseInt(value));
        };
    }
}
