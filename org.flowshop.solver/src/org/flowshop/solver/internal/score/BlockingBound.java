package org.flowshop.solver.internal.score;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Times;

/**
 * Bounds the makespan where no job waits between machines. On two neighbouring machines, a job moves on only when it is done on
 * the first and the job before it on the second. Pairing both machines' times in sorted order makes the sum of those waits least.
 */
final class BlockingBound {
    static final Set<Rule> SUPPORTED = Set.of(
            Rule.BLOCKING,
            Rule.NO_WAIT,
            Rule.FUZZY,
            Rule.SETUPS,
            Rule.RELEASES,
            Rule.READY_TIMES,
            Rule.DOWNTIME,
            Rule.STARTED_WORK);

    private BlockingBound() {}

    static boolean serves(Task task) {
        return task.instance.hasOnly(SUPPORTED)
                && (task.instance.has(Rule.BLOCKING) || task.instance.has(Rule.NO_WAIT));
    }

    static long of(Task task, Times times) {
        Instance instance = task.instance;
        long[] tails = times.tails(instance);
        long[] arrivals = times.release.clone();
        long bound = 0;
        for (int each = 0; each + 1 < task.stages; each++) {
            int k = each;
            long[] own = column(task, times.time, k);
            long[] next = column(task, times.time, k + 1);
            // The first job has none before it, and the last none behind.
            long sum = 0;
            for (int i = 0; i <= instance.jobs; i++) {
                sum += Math.max(own[i], next[i]);
            }
            bound = Math.max(bound, LongStream.of(arrivals).min().orElse(0) + sum + column(task, tails, k + 1)[1]);
            Arrays.setAll(arrivals, job -> arrivals[job] + times.time[job * task.stages + k]);
        }
        return bound;
    }

    /** A 0, and a machine's values in rising order. */
    private static long[] column(Task task, long[] values, int machine) {
        return LongStream.concat(
                        LongStream.of(0),
                        IntStream.range(0, task.instance.jobs).mapToLong(job -> values[job * task.stages + machine]))
                .sorted()
                .toArray();
    }
}
