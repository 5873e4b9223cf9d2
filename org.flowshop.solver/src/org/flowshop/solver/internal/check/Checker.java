package org.flowshop.solver.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

/**
 * Verifies a timetable against the shop as its user wrote it: every operation once, no rule broken, and none later than
 * the orders demand. A failure is a fault of the solver, and is thrown as an {@link IllegalStateException}.
 */
public final class Checker {
    private static final long SKIPPED = -1;

    private final Shop shop;
    private final int jobs;
    private final int machines;
    private final Function<Fuzzy, BigDecimal> point;
    private final int decimals;
    private final long[] durations;
    private final long[] releases;
    private final List<Map<List<Optional<String>>, Fuzzy>> setups = new ArrayList<>();

    /**
     * @param point picks the crisp time to check from each fuzzy one
     * @param parts into how many parts the shop's last decimal is split in the times to be checked
     */
    public Checker(Shop shop, Function<Fuzzy, BigDecimal> point, int parts) {
        this.shop = shop;
        this.point = parts == 1 ? point : point.andThen(value -> value.multiply(BigDecimal.valueOf(parts)));
        jobs = shop.jobs().size();
        machines = shop.machines().size();
        decimals = shop.decimals();
        durations = new long[jobs * machines];
        releases = new long[jobs];
        for (int j = 0; j < jobs; j++) {
            Job job = shop.jobs().get(j);
            releases[j] = ticks(Fuzzy.of(job.release()));
            for (int k = 0; k < machines; k++) {
                durations[j * machines + k] = job.visits(k) ? ticks(job.duration(k)) : SKIPPED;
            }
        }
        for (Machine machine : shop.machines()) {
            setups.add(machine.setups().stream()
                    .collect(Collectors.toMap(setup -> List.of(setup.from(), setup.to()), Setup::time)));
        }
    }

    /**
     * @param orders one order of all jobs, or one per machine
     * @param starts job by job
     * @return when each job ends
     */
    public long[] check(int[][] orders, long[] starts) {
        require(
                orders.length == 1 || orders.length == machines && shop.flow() == Flow.PASSING,
                "jobs pass each other",
                0,
                0);
        long[] arrivals = releases.clone();
        boolean[] heldBack = new boolean[jobs];
        for (int k = 0; k < machines; k++) {
            checkMachine(k, orders[orders.length == 1 ? 0 : k], starts, arrivals, heldBack);
        }
        for (int j = 0; j < jobs; j++) {
            require(heldBack[j], "it could start sooner", j, 0);
        }
        return arrivals;
    }

    private void checkMachine(int k, int[] order, long[] starts, long[] arrivals, boolean[] heldBack) {
        require(order.length == jobs, "the order does not have every job", 0, k);
        boolean[] seen = new boolean[jobs];
        boolean noWait = shop.flow() == Flow.NOWAIT;
        Machine machine = shop.machines().get(k);
        long free = ticks(Fuzzy.of(machine.ready()));
        Optional<String> family = machine.family();
        for (int j : order) {
            require(j >= 0 && j < jobs && !seen[j], "the order is no permutation", 0, k);
            seen[j] = true;
            int at = j * machines + k;
            if (durations[at] == SKIPPED) {
                continue;
            }
            if (!machine.setups().isEmpty()) {
                Optional<String> next = Optional.of(shop.jobs().get(j).setupFamily());
                free += setup(k, family, next);
                family = next;
            }
            require(starts[at] >= free, "the machine is not free", j, k);
            require(starts[at] >= arrivals[j], "the job has not arrived", j, k);
            require(!noWait || k == 0 || starts[at] == arrivals[j], "the job waits", j, k);
            boolean tight = starts[at] == free || starts[at] == arrivals[j] && (!noWait || k == 0);
            require(tight || noWait, "it could start sooner", j, k);
            heldBack[j] |= tight;
            arrivals[j] = starts[at] + durations[at];
            free = shop.flow() == Flow.BLOCKING && k + 1 < machines ? starts[at + 1] : arrivals[j];
        }
    }

    private long setup(int machine, Optional<String> from, Optional<String> to) {
        if (from.isEmpty() || from.equals(to)) {
            return 0;
        }
        Optional<String> any = Optional.empty();
        for (List<Optional<String>> key :
                List.of(List.of(from, to), List.of(from, any), List.of(any, to), List.of(any, any))) {
            Fuzzy time = setups.get(machine).get(key);
            if (time != null) {
                return ticks(time);
            }
        }
        return 0;
    }

    private long ticks(Fuzzy value) {
        BigDecimal crisp = point.apply(value);
        return (decimals == 0 ? crisp : crisp.scaleByPowerOfTen(decimals)).longValueExact();
    }

    private void require(boolean holds, String fault, int job, int machine) {
        if (!holds) {
            throw new IllegalStateException("the schedule failed its check at job %s on machine %s: %s"
                    .formatted(
                            shop.jobs().get(job).name(),
                            shop.machines().get(machine).name(),
                            fault));
        }
    }
}
