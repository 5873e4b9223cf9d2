package org.flowshop.dsl.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowshop.dsl.file.ShopText;
import org.flowshop.io.InputException;
import org.flowshop.io.read.Attempt;
import org.flowshop.io.read.ForeignFile;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.report.SheetView;
import org.flowshop.solver.Shop;

/**
 * How a foreign file was read.
 *
 * @param text the shop in the language; empty if the file cannot be read in this way
 */
record Preview(List<String> instances, Attempt attempt, String text) {
    static final Preview NONE =
            new Preview(List.of(), new Attempt(Optional.empty(), List.of(), false, new SheetView()), "");

    private static final String RUN = "run Quick { limit 5 s }\n\n";
    private static final String DUE_RUN = "run OnTime { minimize tardiness  limit 5 s }\n";

    /** Reads the file, which is no work for the UI thread. */
    static Preview of(String file, ReadOptions options, int instance) {
        try {
            ForeignFile foreign = ForeignFile.open(Path.of(file), options);
            Attempt attempt = foreign.attempt(
                    Math.max(0, Math.min(instance, foreign.instances().size() - 1)));
            return new Preview(
                    foreign.instances(),
                    attempt,
                    attempt.shop().map(Preview::text).orElse(""));
        } catch (InputException unreadable) {
            return new Preview(List.of(), Attempt.of(unreadable), "");
        } catch (InvalidPathException invalid) {
            return NONE.refused("this is not a file's name");
        }
    }

    /** The run goes above the jobs, so that its link is in view when the file opens. */
    private static String text(Shop shop) {
        boolean hasDueDates = shop.jobs().stream().anyMatch(job -> job.due().isPresent());
        return ShopText.of(shop).replaceFirst("(?m)^machines ", (hasDueDates ? DUE_RUN : "") + RUN + "$0");
    }

    /** The same sheet, without a shop. */
    Preview refused(String why) {
        return new Preview(
                instances,
                new Attempt(
                        Optional.empty(),
                        Attempt.of(new InputException("", why)).findings(),
                        false,
                        attempt.sheet()),
                "");
    }
}
