package org.flowshop.dsl.ui.launch;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.flowshop.dsl.ui.base.Ids;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.Source;

/** Starts targets through launch configurations, so that each appears in the history of the Run button. */
public final class Launches {
    private static final Map<Source, LaunchTarget> LAST_OF_FILE = new ConcurrentHashMap<>();
    private static volatile Optional<ILaunchConfiguration> last = Optional.empty();

    private Launches() {}

    public static void start(LaunchTarget target) {
        try {
            DebugUITools.launch(configuration(target), ILaunchManager.RUN_MODE);
        } catch (CoreException failure) {
            Services.log("Cannot make a launch configuration for " + target.title(), failure);
        }
    }

    /** Starts what was last started in the file, or else its first run. */
    public static void start(Source source) {
        start(LAST_OF_FILE.getOrDefault(source, new LaunchTarget(source, LaunchTarget.Kind.RUN, "")));
    }

    /** Starts the last configuration again, with its overrides; false if there is none. */
    public static boolean again() {
        Optional<ILaunchConfiguration> known = last();
        known.ifPresent(configuration -> DebugUITools.launch(configuration, ILaunchManager.RUN_MODE));
        return known.isPresent();
    }

    static Optional<ILaunchConfiguration> last() {
        return last.filter(each -> each.isWorkingCopy() || each.exists());
    }

    static void remember(ILaunchConfiguration configuration, LaunchTarget target) {
        last = Optional.of(configuration);
        LAST_OF_FILE.put(target.source(), target);
    }

    /** A configuration with overrides is never picked unasked: Run must do what the file says. */
    private static ILaunchConfiguration configuration(LaunchTarget target) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(Ids.LAUNCH);
        ILaunchConfigurationWorkingCopy wanted =
                type.newInstance(null, manager.generateLaunchConfigurationName(target.title()));
        target.write(wanted);
        for (ILaunchConfiguration known : manager.getLaunchConfigurations(type)) {
            if (known.getAttributes()
                            .entrySet()
                            .containsAll(wanted.getAttributes().entrySet())
                    && Overrides.in(known).isEmpty()) {
                return known;
            }
        }
        return wanted.doSave();
    }
}
