package org.flowshop.solver;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Jobs, the machines that they visit in order, and the rules. It has at least one job and one machine. */
public final class Shop {
    private final String name;
    private final String unit;
    private final List<Machine> machines;
    private final List<Job> jobs;
    private final Flow flow;
    private final ShopTotals totals;

    private Shop(String name, String unit, List<Machine> machines, List<Job> jobs, Flow flow) {
        this.name = name;
        this.unit = unit;
        this.machines = List.copyOf(machines);
        this.jobs = List.copyOf(jobs);
        this.flow = flow;
        requireSizes();
        requireDistinct("machines", machines.stream().map(Machine::name).toList());
        requireDistinct("jobs", jobs.stream().map(Job::name).toList());
        totals = ShopTotals.of(this.machines, this.jobs);
        requireSoundFlow();
    }

    /** A permutation shop without a unit. */
    public static Shop of(String name, List<Machine> machines, List<Job> jobs) {
        return new Shop(name, "", machines, jobs, Flow.PERMUTATION);
    }

    /** A shop of jobs J1, J2, ... and machines M1, M2, ... from a row of crisp times per job. */
    public static Shop of(String name, int[][] times) {
        List<Machine> machines = IntStream.range(0, times.length == 0 ? 0 : times[0].length)
                .mapToObj(k -> Machine.of("M" + (k + 1)))
                .toList();
        List<Job> jobs = IntStream.range(0, times.length)
                .mapToObj(j -> Job.of(
                        "J" + (j + 1), IntStream.of(times[j]).asLongStream().toArray()))
                .toList();
        return of(name, machines, jobs);
    }

    public Shop withName(String value) {
        return new Shop(value, unit, machines, jobs, flow);
    }

    public Shop withUnit(String value) {
        return new Shop(name, value, machines, jobs, flow);
    }

    public Shop withMachines(List<Machine> values) {
        return new Shop(name, unit, values, jobs, flow);
    }

    public Shop withJobs(List<Job> values) {
        return new Shop(name, unit, machines, values, flow);
    }

    public Shop withFlow(Flow value) {
        return new Shop(name, unit, machines, jobs, value);
    }

    public String name() {
        return name;
    }

    /** A label for times; empty if there is none. */
    public String unit() {
        return unit;
    }

    public List<Machine> machines() {
        return machines;
    }

    public List<Job> jobs() {
        return jobs;
    }

    public Flow flow() {
        return flow;
    }

    /** Whether any processing or setup time is fuzzy. */
    public boolean isFuzzy() {
        return totals.fuzzy();
    }

    /** The least height of any time, which every fuzzy quantity of a result has. */
    public BigDecimal height() {
        return totals.height();
    }

    /** The most decimals that any time or date has. */
    public int decimals() {
        return totals.decimals();
    }

    private void requireSizes() {
        if (machines.isEmpty() || jobs.isEmpty()) {
            throw new IllegalArgumentException("a shop needs at least one machine and one job");
        }
        requireAtMost(jobs.size(), Limits.JOBS, "jobs");
        requireAtMost(machines.size(), Limits.MACHINES, "machines");
        requireAtMost(jobs.size() * machines.size(), Limits.OPERATIONS, "operations");
        for (Job job : jobs) {
            if (job.times().size() != machines.size()) {
                throw new IllegalArgumentException("job %s has %d times, but the shop has %d machines"
                        .formatted(job.name(), job.times().size(), machines.size()));
            }
        }
    }

    private static void requireAtMost(int count, int limit, String what) {
        if (count > limit) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "a shop may have at most %,d %s, but this has %,d", limit, what, count));
        }
    }

    private static void requireDistinct(String what, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String each : names) {
            if (!seen.add(each)) {
                throw new IllegalArgumentException("two " + what + " are named " + each + "; rename one");
            }
        }
    }

    private void requireSoundFlow() {
        if (flow == Flow.NOWAIT && isFuzzy()) {
            throw new IllegalArgumentException("flow nowait cannot have fuzzy times: longer times can end sooner,"
                    + " so the result is no fuzzy number; use crisp times or another flow");
        }
        if (flow == Flow.NOWAIT || flow == Flow.BLOCKING) {
            for (Job job : jobs) {
                if (job.times().contains(Optional.empty())) {
                    throw new IllegalArgumentException("job " + job.name() + " skips a machine, but under flow "
                            + flow.id() + " no job can overtake another; give it the time 0 there");
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shop shop
                && name.equals(shop.name)
                && unit.equals(shop.unit)
                && flow == shop.flow
                && machines.equals(shop.machines)
                && jobs.equals(shop.jobs);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, unit, flow, machines, jobs);
    }

    @Override
    public String toString() {
        return name + " (" + jobs.size() + " x " + machines.size() + ")";
    }
}
