package org.flowshop.solver.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.solver.Fuzzy;

/**
 * What had happened by the moment of a replanning.
 *
 * @param now nothing else starts before it
 * @param started the operations that keep their machines and starts, by rising start
 * @param settingUp the operations whose setups were under way, and may go on if they still come next
 */
public record Past(BigDecimal now, List<Step> started, List<Step> settingUp) {
    public static final Past NONE = new Past(BigDecimal.ZERO, List.of(), List.of());

    private static final int MOST_NAMED = 5;

    /** An operation of a job with this name. */
    public record Step(String job, int machine, Fuzzy setupStart, Fuzzy start) {}

    /** Throws if there is any reason why the past can no longer be. */
    public static void refuse(List<String> reasons) {
        if (!reasons.isEmpty()) {
            throw new IllegalArgumentException("work that has started cannot stay as it was: "
                    + reasons.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                    + (reasons.size() > MOST_NAMED ? "; and " + (reasons.size() - MOST_NAMED) + " more" : "")
                    + ". Undo the change to the shop, or replan from an earlier time");
        }
    }

    public boolean isEmpty() {
        return now.signum() == 0;
    }

    /** The most decimals of any of its times. */
    public int decimals() {
        return Stream.concat(started.stream(), settingUp.stream())
                .flatMap(step -> Stream.of(step.setupStart, step.start))
                .flatMap(time -> time.points().stream())
                .mapToInt(BigDecimal::scale)
                .reduce(now.scale(), Math::max);
    }
}
