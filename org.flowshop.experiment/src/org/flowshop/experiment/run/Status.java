package org.flowshop.experiment.run;

import java.time.Duration;
import java.util.Locale;
import org.flowshop.io.Figures;

/**
 * How far an experiment has come.
 *
 * @param done the finished solves, with those from before and those that failed
 * @param resumed how many were there at the start
 * @param failed how many failed this time
 * @param left a guess at the time left
 */
public record Status(int total, int done, int resumed, int failed, Duration left) {
    public boolean isComplete() {
        return done == total;
    }

    /** Such as {@code 12 of 60 solves, about 3 min 5 s left}. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d of ", done)
                + Figures.count(total, "solve")
                + (failed > 0 ? ", " + failed + " failed" : "")
                + (isComplete() ? "" : ", about " + Figures.span(left) + " left");
    }
}
