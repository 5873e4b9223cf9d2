package org.flowshop.solver.internal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Shop;

/** All times and dates of one crisp shop, as whole numbers. No sum of them overflows. */
public final class Times {
    /** The due date of a job that has none. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    private static final int LARGEST_TABLE = 1 << 21;

    /** Job by job; 0 where a machine is skipped. */
    public final long[] time;

    public final long[] release;
    public final long[] due;
    public final long[] ready;

    /** A setup per machine from {@link #setupRow} on, if {@link #hasSetupRows()}. */
    public final long[] setups;

    /** What a stored 1 stands for. */
    public final BigDecimal unit;

    private final int machines;
    private final Changeovers changeovers;
    private final long[] entries;

    /** Whether {@link #setups} has a row for each pair of families. */
    private final boolean tabled;

    private Times(
            long[] time,
            long[] release,
            long[] due,
            long[] ready,
            long[] entries,
            BigDecimal unit,
            Changeovers changeovers) {
        this.time = time;
        this.release = release;
        this.due = due;
        this.ready = ready;
        this.entries = entries;
        this.unit = unit;
        this.changeovers = changeovers;
        machines = ready.length;
        int families = changeovers.none;
        long size = (families + 1L) * families * machines;
        tabled = changeovers.exist() && size <= LARGEST_TABLE;
        setups = new long[tabled ? (int) size : machines];
        if (tabled) {
            Arrays.setAll(
                    setups,
                    at -> entries[
                            changeovers.entry(at % machines, at / machines / families, at / machines % families)]);
        }
    }

    /** The lots' times job by job, at each point of a fuzzy number or at the only one of a crisp shop. */
    static long[][] lots(Shop shop) {
        int decimals = shop.decimals();
        long[][] lots = new long[shop.isFuzzy() ? 4 : 1]
                [shop.jobs().size() * shop.machines().size()];
        int at = 0;
        for (Job job : shop.jobs()) {
            for (Optional<Fuzzy> time : job.times()) {
                Fuzzy piece = time.orElse(Fuzzy.ZERO);
                lots[0][at] = Scaled.whole(piece.a(), decimals) * job.quantity();
                if (lots.length > 1) {
                    lots[1][at] = Scaled.whole(piece.b(), decimals) * job.quantity();
                    lots[2][at] = Scaled.whole(piece.c(), decimals) * job.quantity();
                    lots[3][at] = Scaled.whole(piece.d(), decimals) * job.quantity();
                }
                at++;
            }
        }
        return lots;
    }

    /** @param time the {@link #lots} at this point */
    static Times of(Shop shop, long[] time, Changeovers changeovers, Function<Fuzzy, BigDecimal> point) {
        int decimals = shop.decimals();
        List<Job> jobs = shop.jobs();
        return new Times(
                time,
                jobs.stream()
                        .mapToLong(job -> Scaled.whole(job.release(), decimals))
                        .toArray(),
                jobs.stream()
                        .mapToLong(job -> job.due()
                                .map(due -> Scaled.whole(due, decimals))
                                .orElse(NEVER))
                        .toArray(),
                shop.machines().stream()
                        .mapToLong(machine -> Scaled.whole(machine.ready(), decimals))
                        .toArray(),
                changeovers.times().stream()
                        .mapToLong(setup -> Scaled.whole(point.apply(setup), decimals))
                        .toArray(),
                BigDecimal.ONE.movePointLeft(decimals),
                changeovers);
    }

    /** The mean of four points: their sum, in a quarter of the unit. */
    static Times mean(List<Times> points) {
        Times first = points.get(0);
        return new Times(
                sum(points, times -> times.time),
                sum(points, times -> times.release),
                LongStream.of(first.due)
                        .map(due -> due == NEVER ? NEVER : 4 * due)
                        .toArray(),
                sum(points, times -> times.ready),
                sum(points, times -> times.entries),
                first.unit.multiply(new BigDecimal("0.25")),
                first.changeovers);
    }

    private static long[] sum(List<Times> points, Function<Times, long[]> part) {
        long[] sum = new long[part.apply(points.get(0)).length];
        for (Times point : points) {
            long[] values = part.apply(point);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += values[i];
            }
        }
        return sum;
    }

    boolean sameAs(Times other) {
        return Arrays.equals(time, other.time) && Arrays.equals(entries, other.entries);
    }

    /** The setup on a machine between two families. */
    public long setup(int machine, int from, int to) {
        return hasSetupRows() ? setups[setupRow(from, to) + machine] : entries[changeovers.entry(machine, from, to)];
    }

    /** False only where there are too many families for a table. */
    public boolean hasSetupRows() {
        return tabled || entries.length == 1;
    }

    public int setupRow(int from, int to) {
        return tabled ? (from * changeovers.none + to) * machines : 0;
    }

    public long total(int job) {
        long sum = 0;
        for (int at = job * machines; at < (job + 1) * machines; at++) {
            sum += time[at];
        }
        return sum;
    }

    public long longestSetup() {
        return LongStream.of(entries).max().orElse(0);
    }

    /** No schedule with one order for all machines and no skips ends later than this, unless jobs may not wait. */
    public long longestPath() {
        long[] longestOnMachine = new long[machines];
        long sum = latestStart();
        for (int job = 0; job < release.length; job++) {
            long longest = 0;
            for (int k = 0; k < machines; k++) {
                longest = Math.max(longest, time[job * machines + k]);
                longestOnMachine[k] = Math.max(longestOnMachine[k], time[job * machines + k]);
            }
            sum += longest + longestSetup();
        }
        return sum + LongStream.of(longestOnMachine).sum();
    }

    /** No schedule ends later than this, under any rule. */
    public double horizon() {
        return latestStart() + LongStream.of(time).sum() + (double) time.length * longestSetup();
    }

    /** The later of two times, without the branch that {@code Math.max} has for longs on JDK 17. */
    public static long later(long a, long b) {
        long ahead = a - b;
        return a - (ahead & ahead >> 63);
    }

    private long latestStart() {
        return LongStream.concat(LongStream.of(release), LongStream.of(ready))
                .max()
                .orElse(0);
    }

    public BigDecimal decimal(long value) {
        return BigDecimal.valueOf(value).multiply(unit);
    }
}
