package org.flowshop.solver.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Downtime;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Stage;

/**
 * Verifies a timetable against the shop as its user wrote it: every operation once and on a machine that may do it, no
 * rule broken, and nothing later than the queues demand. A failure is an error in the solver, and is thrown as an {@link
 * IllegalStateException}.
 */
public final class Checker {
    private final Shop shop;
    private final int jobs;
    private final int stages;
    private final int machines;
    private final Durations reading;
    private final int[] points;
    private final long[] durations;
    private final long[] releases;
    private final long[] lags;
    private final ShutTimes[] shut;
    private final long now;

    /** By job and stage. */
    private final Map<List<Object>, Past.Step> started = new HashMap<>();

    /** By job and machine. */
    private final Map<List<Object>, Past.Step> settingUp = new HashMap<>();

    private final List<Map<List<Optional<String>>, Fuzzy>> setups = new ArrayList<>();

    /** What is claimed of each operation, by job and stage. */
    public record Claim(
            int[] machine,
            long[] setupStart,
            long[] setupEnd,
            long[] start,
            long[] end,
            long[] leave,
            long setupTotal) {}

    /** @param points the crisp time to check is the sum of these points of each fuzzy one, counted from 0 */
    public Checker(Shop shop, Past past, Durations reading, int... points) {
        this.shop = shop;
        this.reading = reading;
        this.points = points;
        jobs = shop.jobs().size();
        stages = shop.stages().size();
        machines = shop.machines().size();
        durations = reading.lots(points);
        releases = shop.jobs().stream().map(Job::release).mapToLong(this::ticks).toArray();
        lags = shop.stages().stream().map(Stage::lag).mapToLong(this::ticks).toArray();
        now = ticks(past.now());
        past.started().forEach(step -> started.put(List.of(step.job(), shop.stageOf(step.machine())), step));
        past.settingUp().forEach(step -> settingUp.put(List.of(step.job(), step.machine()), step));
        Map<Downtime, ShutTimes> read = new IdentityHashMap<>();
        shut = new ShutTimes[machines];
        Arrays.setAll(
                shut, k -> read.computeIfAbsent(shop.downtime(k), downtime -> new ShutTimes(downtime, this::ticks)));
        for (Machine machine : shop.machines()) {
            setups.add(machine.setups().stream()
                    .collect(Collectors.toMap(setup -> List.of(setup.from(), setup.to()), Setup::time)));
        }
    }

    /**
     * @param orders one order of all jobs, or one per stage, of which each machine takes its share
     * @return when each job ends
     */
    public long[] check(int[][] orders, Claim claim) {
        require(
                orders.length == 1 || orders.length == stages && shop.flow() == Flow.PASSING,
                "jobs pass each other",
                0,
                0);
        Stream.of(orders).forEach(this::checkPermutation);
        Walk walk = new Walk(claim);
        // Either way an operation comes after all that it waits for. Job by job is several times faster on a large
        // shop.
        if (orders.length == 1) {
            for (int j : orders[0]) {
                for (int stage = 0; stage < stages; stage++) {
                    walk.check(j, stage);
                }
            }
        } else {
            for (int stage = 0; stage < stages; stage++) {
                for (int j : orders[stage]) {
                    walk.check(j, stage);
                }
            }
        }
        for (int j = 0; j < jobs; j++) {
            require(walk.heldBack[j], "it could start sooner", j, 0);
        }
        require(walk.setupTotal == claim.setupTotal, "the setups do not add up", 0, 0);
        return walk.ends;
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
        private final Claim claim;
        private final long[] arrivals = releases.clone();
        private final long[] ends = new long[jobs];
        private final boolean[] heldBack = new boolean[jobs];
        private final long[] free = shop.machines().stream()
                .map(Machine::ready)
                .mapToLong(Checker.this::ticks)
                .toArray();
        private final List<Optional<String>> families =
                new ArrayList<>(shop.machines().stream().map(Machine::family).toList());

        private long setupTotal;

        Walk(Claim claim) {
            this.claim = claim;
        }

        void check(int j, int stage) {
            if (!reading.visits(j, stage)) {
                return;
            }
            int at = j * stages + stage;
            int k = claim.machine[at];
            boolean ofStage = k >= shop.firstMachine(stage) && k < shop.firstMachine(stage + 1);
            require(ofStage && durations[j * machines + k] != Durations.BARRED, "its machine may not do it", j, stage);
            Past.Step kept =
                    now == 0 ? null : started.get(List.of(shop.jobs().get(j).name(), stage));
            Past.Step setUp = now == 0 || kept != null
                    ? kept
                    : settingUp.get(List.of(shop.jobs().get(j).name(), k));
            // Sums of points need not fit together as the points do, so on the expected times it may start later.
            require(
                    kept == null
                            || kept.machine() == k && (points.length > 1 || claim.start[at] == ticks(kept.start())),
                    "it had started otherwise",
                    j,
                    stage);
            checkSetup(j, stage, k, setUp == null ? now : ticks(setUp.setupStart()));
            checkStart(j, stage, k, kept == null ? now : ticks(kept.start()));
            require(
                    shut[k].holdsExactly(claim.start[at], claim.end[at], durations[j * machines + k]),
                    "its end is wrong",
                    j,
                    stage);
            boolean blocks = shop.flow() == Flow.BLOCKING && stage + 1 < stages;
            require(
                    claim.leave[at] == (blocks ? claim.start[at + 1] - lags[stage] : claim.end[at]),
                    "it leaves at the wrong time",
                    j,
                    stage);
            free[k] = claim.leave[at];
            ends[j] = claim.end[at];
            arrivals[j] = ends[j] + lags[stage];
        }

        private void checkSetup(int j, int stage, int k, long floor) {
            long setup = 0;
            if (!setups.get(k).isEmpty()) {
                Optional<String> next = Optional.of(shop.jobs().get(j).setupFamily());
                setup = setup(k, families.set(k, next), next);
                setupTotal += setup;
            }
            int at = j * stages + stage;
            require(
                    claim.setupStart[at] == shut[k].firstStart(Math.max(floor, free[k]), setup, false)
                            && shut[k].holdsExactly(claim.setupStart[at], claim.setupEnd[at], setup),
                    "its setup is wrong",
                    j,
                    stage);
        }

        private void checkStart(int j, int stage, int k, long floor) {
            long start = claim.start[j * stages + stage];
            long setUp = claim.setupEnd[j * stages + stage];
            require(start >= setUp, "the machine is not free", j, stage);
            require(start >= arrivals[j], "the job has not arrived", j, stage);
            require(start >= floor, "it starts in the past", j, stage);
            if (shop.flow() == Flow.NOWAIT) {
                require(stage == 0 || start == arrivals[j], "the job waits", j, stage);
                heldBack[j] |= start == setUp || start == floor || stage == 0 && start == arrivals[j];
            } else {
                long first = shut[k].firstStart(
                        Math.max(Math.max(setUp, floor), arrivals[j]),
                        durations[j * machines + k],
                        shop.machines().get(k).calendar().unbroken());
                require(start >= first, "the machine is shut", j, stage);
                require(start == first, "it could start sooner", j, stage);
                heldBack[j] = true;
            }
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

    private long ticks(Fuzzy time) {
        return IntStream.of(points)
                .mapToLong(point -> reading.ticks(time, point))
                .sum();
    }

    private long ticks(BigDecimal crisp) {
        return reading.ticks(crisp) * points.length;
    }

    private void require(boolean holds, String error, int job, int stage) {
        if (!holds) {
            throw new IllegalStateException("the schedule failed its check at job %s on %s: %s"
                    .formatted(
                            shop.jobs().get(job).name(),
                            shop.stages().get(stage).name(),
                            error));
        }
    }
}
