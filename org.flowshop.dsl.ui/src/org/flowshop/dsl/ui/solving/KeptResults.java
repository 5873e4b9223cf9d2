package org.flowshop.dsl.ui.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.ui.base.Services;
import org.flowshop.dsl.ui.base.Source;
import org.flowshop.io.InputException;
import org.flowshop.io.read.StoredResult;
import org.flowshop.solver.Result;
import org.flowshop.solver.Shop;
import org.osgi.framework.FrameworkUtil;

/** Keeps the results over a restart, in the workspace's own data, and opens those that the command has written. */
public final class KeptResults {
    private static final long PAUSE_MILLIS = 500;
    private static final ResultStore STORE = new ResultStore(
            Platform.getStateLocation(FrameworkUtil.getBundle(KeptResults.class))
                    .toPath()
                    .resolve("results"),
            ResultStore.MOST_BYTES);
    private static final Job SAVING = Job.createSystem("Keeping results", (ICoreRunnable) monitor -> save());

    private KeptResults() {}

    /** Brings back the results of earlier sessions, in the background. */
    public static void start() {
        Job.create("Reading earlier results", (ICoreRunnable) monitor -> restore())
                .schedule();
    }

    /** Saves at once. */
    public static void save() {
        try {
            STORE.save(Results::all);
        } catch (IOException failure) {
            Services.log("Cannot keep the results", failure);
        }
    }

    /** Adds a result's JSON, of any release, scored on a file's shop as that is now. */
    public static void open(Path json, Source source) {
        ResultEntry entry = new ResultEntry(Optional.of(source), Symbol.Sort.JOB, String.valueOf(json.getFileName()));
        Results.add(entry);
        Results.choose(entry, 0);
        Job.create("Opening " + entry.name(), (ICoreRunnable)
                        monitor -> SolveJob.attempt(entry, () -> score(entry, json, source)))
                .schedule();
    }

    /** Saves soon. */
    static void update() {
        SAVING.schedule(PAUSE_MILLIS);
    }

    private static void score(ResultEntry entry, Path json, Source source) {
        try {
            StoredResult stored = StoredResult.read(json);
            Shop shop = source.load()
                    .shop()
                    .orElseThrow(() -> new IllegalArgumentException(
                            source.name() + " has no shop, or an error in it; fix that first"));
            Result result = stored.on(Services.solver(), shop);
            entry.restore(result, true, !stored.isCurrent(result));
        } catch (InputException damaged) {
            entry.fail(damaged.diagnostics().get(0).toString());
        }
    }

    private static void restore() {
        try {
            STORE.load(Results::addOld, failure -> ILog.of(KeptResults.class)
                    .warn("An earlier result cannot be read", failure));
        } catch (IOException failure) {
            Services.log("Cannot read the earlier results", failure);
        }
        Results.all().stream()
                .findFirst()
                .filter(any -> Results.picks().isEmpty())
                .ifPresent(newest -> Results.choose(newest, 0));
        Results.all().stream()
                .flatMap(entry -> entry.source().stream())
                .distinct()
                .forEach(source -> Results.compareWith(source, source.load()));
    }
}
