package org.flowshop.solver.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

/**
 * Verifies a timetable against the shop as its user wrote it: every operation once, no rule broken, and none later than
 * the orders demand. A failure is a fault of the solver, and is thrown as an {@link IllegalStateException}.
 */
public final class Checker {
    private final Shop shop;
    private final int jobs;
    private final int machines;
    private final Durations reading;
    private final int[] points;
    private final long[] durations;
    private final long[] releases;
    private final List<Map<List<Optional<String>>, Fuzzy>> setups = new ArrayList<>();

    /** @param points the crisp time to check is the sum of these points of each fuzzy one, counted from 0 */
    public Checker(Shop shop, Durations reading, int... points) {
        this.shop = shop;
        this.reading = reading;
        this.points = points;
        jobs = shop.jobs().size();
        machines = shop.machines().size();
        durations = reading.lots(points);
        releases = shop.jobs().stream()
                .mapToLong(job -> reading.ticks(job.release()) * points.length)
                .toArray();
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
        Stream.of(orders).forEach(this::checkPermutation);
        Walk walk = new Walk(starts);
        // Either way an operation comes after all that it waits for. Job by job is several times faster on a large
        // shop.
        if (orders.length == 1) {
            for (int j : orders[0]) {
                for (int k = 0; k < machines; k++) {
                    walk.check(j, k);
                }
            }
        } else {
            for (int k = 0; k < machines; k++) {
                for (int j : orders[k]) {
                    walk.check(j, k);
                }
            }
        }
        for (int j = 0; j < jobs; j++) {
            require(walk.heldBack[j], "it could start sooner", j, 0);
        }
        return walk.arrivals;
    }

    private void checkPermutation(int[] order) {
        require(order.length == jobs, "the order does not have every job", 0, 0);
        boolean[] seen = new boolean[jobs];
        for (int j : order) {
            require(j >= 0 && j < jobs && !seen[j], "the order is no permutation", 0, 0);
            seen[j] = true;
        }
    }

    /** The state of the jobs and machines after the operations checked so far. */
    private final class Walk {
        private final long[] starts;
        private final long[] arrivals = releases.clone();
        private final boolean[] heldBack = new boolean[jobs];
        private final long[] free = shop.machines().stream()
                .mapToLong(machine -> ticks(Fuzzy.of(machine.ready())))
                .toArray();
        private final List<Optional<String>> families =
                new ArrayList<>(shop.machines().stream().map(Machine::family).toList());
        private final boolean hasSetups = setups.stream().anyMatch(each -> !each.isEmpty());
        private final boolean noWait = shop.flow() == Flow.NOWAIT;
        private final boolean blocking = shop.flow() == Flow.BLOCKING;

        Walk(long[] starts) {
            this.starts = starts;
        }

        void check(int j, int k) {
            int at = j * machines + k;
            if (durations[at] == Durations.SKIPPED) {
                return;
            }
            if (hasSetups && !setups.get(k).isEmpty()) {
                Optional<String> next = Optional.of(shop.jobs().get(j).setupFamily());
                free[k] += setup(k, families.set(k, next), next);
            }
            require(starts[at] >= free[k], "the machine is not free", j, k);
            require(starts[at] >= arrivals[j], "the job has not arrived", j, k);
            require(!noWait || k == 0 || starts[at] == arrivals[j], "the job waits", j, k);
            boolean tight = starts[at] == free[k] || starts[at] == arrivals[j] && (!noWait || k == 0);
            require(tight || noWait, "it could start sooner", j, k);
            heldBack[j] |= tight;
            arrivals[j] = starts[at] + durations[at];
            free[k] = blocking && k + 1 < machines ? starts[at + 1] : arrivals[j];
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
        long sum = 0;
        for (int point : points) {
            sum += reading.ticks(value, point);
        }
        return sum;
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
