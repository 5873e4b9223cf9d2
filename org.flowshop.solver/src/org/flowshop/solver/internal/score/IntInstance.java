package org.flowshop.solver.internal.score;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.ShopState;
import org.flowshop.solver.internal.model.Times;

/**
 * A task's jobs on one crisp layer in {@code int}s, for the fastest kernels. It knows releases, ready times and blocking.
 * Lags are taken out: each stage counts its time from the sum of the lags before it.
 */
public final class IntInstance {
    private static final Set<Rule> TEXTBOOK = Set.of(Rule.READY_TIMES, Rule.PASSING);
    private static final int LARGEST = 1 << 30;

    public final int jobs;
    public final int machines;
    public final boolean blocking;

    /** Job by job. */
    public final int[] time;

    public final int[] release;

    /** Cut off at 2^30 to either side. */
    public final int[] due;

    /** When each machine is free for the first job, never falling from one to the next. */
    public final int[] start;

    /** Putting one more job into an order makes it no longer than this, the longest job and the latest release. */
    public final int longestJob;

    /** Whether the task is a crisp textbook shop, in which an order's times are those here. */
    public final boolean exact;

    /** How many of the layer's units make one here. */
    public final long divisor;

    /** Whether any time was rounded. */
    public final boolean rounded;

    /** What the lags add to every job's end, in the layer's units. */
    public final long lags;

    /** The expected times, rounded only if they are too large. */
    IntInstance(Task task) {
        this(task, task.instance.expected, leastDivisor(task, task.instance.expected));
    }

    /** With it, no order ends beyond 2^30. */
    static long leastDivisor(Task task, Times times) {
        return (task.instance.has(Rule.BLOCKING) ? (long) times.horizon() : times.longestPath()) / LARGEST + 1;
    }

    IntInstance(Task task, Times times, long divisor) {
        this.divisor = divisor;
        jobs = task.size;
        machines = task.stages;
        blocking = task.instance.has(Rule.BLOCKING);
        exact = divisor == 1 && task.instance.hasOnly(TEXTBOOK);
        long[] free = free(task, times);
        time = narrow(times.time, jobs * machines);
        release = narrow(times.release, jobs);
        start = narrow(free, machines);
        rounded = divisor > 1 && commonDivisor(task, times) % divisor != 0;
        lags = times.lagsBefore(machines - 1);
        due = IntStream.range(0, jobs)
                .map(job -> (int) Math.max(-LARGEST, Math.min(LARGEST, (times.due[job] - lags) / divisor)))
                .toArray();
        longestJob = IntStream.range(0, jobs)
                        .map(job -> IntStream.range(0, machines)
                                .map(k -> time[job * machines + k])
                                .sum())
                        .max()
                        .orElse(0)
                + IntStream.of(release).max().orElse(0);
    }

    private int[] narrow(long[] values, int count) {
        int[] narrow = new int[count];
        Arrays.setAll(narrow, at -> (int) ((values[at] + divisor / 2) / divisor));
        return narrow;
    }

    private static long[] free(Task task, Times times) {
        ShopState state = new ShopState(task.instance, times);
        IntStream.of(task.begin).forEach(job -> state.append(job, Queues.UNASSIGNED, null));
        long[] free = new long[task.stages];
        long lags = 0;
        for (int k = 0; k < free.length; lags += times.lag[k++]) {
            free[k] = Math.max(k == 0 ? 0 : free[k - 1], state.free[task.instance.firstMachine[k]] - lags);
        }
        return free;
    }

    /** The largest divisor that rounds nothing. */
    static long commonDivisor(Task task, Times times) {
        return Math.max(
                1,
                Stream.of(times.time, times.release, free(task, times))
                        .flatMapToLong(LongStream::of)
                        .reduce(0, IntInstance::gcd));
    }

    static long gcd(long a, long b) {
        return a == 1 || b == 0 ? a : gcd(b, a % b);
    }

    boolean sameAs(IntInstance other) {
        return Arrays.equals(time, other.time)
                && Arrays.equals(release, other.release)
                && Arrays.equals(start, other.start);
    }

    /** When each job of an order ends, by position. */
    public int[] ends(int[] order) {
        int[] free = start.clone();
        int[] ends = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            ends[i] = append(free, 0, order[i], free, 0);
        }
        return ends;
    }

    public int makespan(int[] order) {
        return order.length == 0 ? 0 : ends(order)[order.length - 1];
    }

    /** The one-machine bound: no machine's work starts before the least head, and the least tail follows it. */
    int leastMakespan() {
        int[] heads = release.clone();
        int[] tails = new int[jobs];
        IntStream.range(0, time.length).forEach(at -> tails[at / machines] += time[at]);
        int least = 0;
        for (int k = 0; k < machines; k++) {
            int end = Math.max(start[k], IntStream.of(heads).min().orElse(0));
            for (int job = 0; job < jobs; job++) {
                end += time[job * machines + k];
                heads[job] = Math.max(heads[job], start[k]) + time[job * machines + k];
                tails[job] -= time[job * machines + k];
                least = Math.max(least, heads[job] + tails[job]);
            }
            least = Math.max(least, end + IntStream.of(tails).min().orElse(0));
        }
        return least;
    }

    /** From when each machine is free before a job to when it is after it, which may be the same row. It gives the job's end. */
    public int append(int[] before, int from, int job, int[] after, int to) {
        int end = Math.max(release[job], before[from]);
        int first = job * machines;
        if (blocking) {
            for (int k = 0; k < machines - 1; k++) {
                end = Math.max(end + time[first + k], before[from + k + 1]);
                after[to + k] = end;
            }
            end += time[first + machines - 1];
            after[to + machines - 1] = end;
        } else {
            for (int k = 0; k < machines; k++) {
                end = Math.max(end, before[from + k]) + time[first + k];
                after[to + k] = end;
            }
        }
        return end;
    }

    /** The same from the back: how long a suffix takes from when each machine is free for it. It gives the end that the job's release forces. */
    public int prepend(int[] before, int from, int job, int[] after, int to) {
        int tail = before[from + machines - 1];
        int first = job * machines;
        if (blocking) {
            for (int k = machines - 1; k > 0; k--) {
                tail = Math.max(tail + time[first + k], before[from + k - 1]);
                after[to + k] = tail;
            }
            tail += time[first];
            after[to] = tail;
        } else {
            for (int k = machines - 1; k >= 0; k--) {
                tail = Math.max(tail, before[from + k]) + time[first + k];
                after[to + k] = tail;
            }
        }
        return release[job] + tail;
    }
}
