package org.flowshop.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Objective;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;

/**
 * The shop rules as constraints for OR-Tools' CP-SAT, written from the language reference. It takes whole times above 0,
 * setups between named families, and one objective that depends on the jobs' ends.
 */
final class CpSatModel {
    private static final long HORIZON = 100_000;

    private final CpModel model;
    private final Shop shop;
    private final List<Job> jobs;
    private final int machines;
    private final IntVar[][] start;

    /** @param value empty if it found no schedule */
    record Answer(OptionalLong value, boolean proved) {}

    CpSatModel(Shop shop, Run run) {
        Loader.loadNativeLibraries();
        model = new CpModel();
        this.shop = shop;
        jobs = shop.jobs();
        machines = shop.machines().size();
        start = new IntVar[jobs.size()][machines];
        IntStream.range(0, jobs.size()).forEach(this::route);
        IntStream.range(0, machines).forEach(this::machine);
        orderPairs(run.begin());
        minimise(run.goal().orElseThrow().objectives().iterator().next());
    }

    Answer solve(double seconds, int workers) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(workers);
        CpSolverStatus status = solver.solve(model);
        boolean proved = status == CpSolverStatus.OPTIMAL;
        return new Answer(
                proved || status == CpSolverStatus.FEASIBLE
                        ? OptionalLong.of(Math.round(solver.objectiveValue()))
                        : OptionalLong.empty(),
                proved);
    }

    private void route(int j) {
        Job job = jobs.get(j);
        int previous = -1;
        for (int k : IntStream.range(0, machines).filter(job::visits).toArray()) {
            start[j][k] = model.newIntVar(
                    job.release().max(shop.machines().get(k).ready()).longValueExact(), HORIZON, "");
            if (previous >= 0 && shop.flow() == Flow.NOWAIT) {
                model.addEquality(start[j][k], end(j, previous));
            } else if (previous >= 0) {
                model.addGreaterOrEqual(start[j][k], end(j, previous));
            }
            previous = k;
        }
    }

    private void machine(int k) {
        int[] visitors = IntStream.range(0, jobs.size())
                .filter(j -> jobs.get(j).visits(k))
                .toArray();
        List<IntervalVar> stays = new ArrayList<>();
        for (int j : visitors) {
            stays.add(
                    isBlocking(k)
                            ? model.newIntervalVar(
                                    start[j][k], model.newIntVar(time(j, k), HORIZON, ""), leave(j, k), "")
                            : model.newFixedSizeIntervalVar(start[j][k], time(j, k), ""));
        }
        model.addNoOverlap(stays);
        Machine machine = shop.machines().get(k);
        if (visitors.length > 0 && (!machine.setups().isEmpty() || shop.flow() == Flow.NOWAIT && k == 0)) {
            sequence(k, visitors);
        }
    }

    /** A tour through a machine's jobs, which tells neighbours. Without waits, neighbours on one machine are so on all. */
    private void sequence(int k, int[] visitors) {
        Machine machine = shop.machines().get(k);
        CircuitConstraint tour = model.addCircuit();
        for (int j : visitors) {
            BoolVar first = model.newBoolVar("");
            tour.addArc(0, j + 1, first);
            tour.addArc(j + 1, 0, model.newBoolVar(""));
            model.addGreaterOrEqual(start[j][k], machine.ready().longValueExact() + setup(machine, machine.family(), j))
                    .onlyEnforceIf(first);
            for (int i : IntStream.of(visitors).filter(other -> other != j).toArray()) {
                BoolVar next = model.newBoolVar("");
                tour.addArc(i + 1, j + 1, next);
                long setup = setup(machine, Optional.of(jobs.get(i).setupFamily()), j);
                model.addGreaterOrEqual(start[j][k], LinearExpr.affine(leave(i, k), 1, setup))
                        .onlyEnforceIf(next);
                if (shop.flow() == Flow.NOWAIT) {
                    model.addGreaterOrEqual(start[j][0], LinearExpr.affine(start[i][0], 1, delay(i, j)))
                            .onlyEnforceIf(next);
                }
            }
        }
    }

    /** How much later than one job another must start if neither waits. */
    private long delay(int first, int second) {
        long delay = 0;
        long lead = 0;
        for (int k = 0; k < machines; k++) {
            lead += time(first, k);
            delay = Math.max(delay, lead);
            lead -= time(second, k);
        }
        return delay;
    }

    /** One order for all machines where the flow demands it, and the fixed start in any case. */
    private void orderPairs(List<String> begin) {
        int[] place = jobs.stream()
                .mapToInt(job -> begin.contains(job.name()) ? begin.indexOf(job.name()) : begin.size())
                .toArray();
        boolean skips = jobs.stream().anyMatch(job -> job.times().contains(Optional.empty()));
        // With skips, pairs alone could form a ring that no one order has.
        IntVar[] rank = IntStream.range(0, skips ? jobs.size() : 0)
                .mapToObj(j -> model.newIntVar(0, jobs.size(), ""))
                .toArray(IntVar[]::new);
        for (int i = 0; i < jobs.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (shop.flow() == Flow.PERMUTATION || place[i] != place[j]) {
                    Literal before = place[i] == place[j]
                            ? model.newBoolVar("")
                            : place[i] < place[j] ? model.trueLiteral() : model.falseLiteral();
                    precede(i, j, before, rank);
                    precede(j, i, before.not(), rank);
                }
            }
        }
    }

    private void precede(int first, int second, Literal when, IntVar[] rank) {
        for (int k = 0; k < machines; k++) {
            if (jobs.get(first).visits(k) && jobs.get(second).visits(k)) {
                model.addGreaterOrEqual(start[second][k], leave(first, k)).onlyEnforceIf(when);
            }
        }
        if (rank.length > 0) {
            model.addLessThan(rank[first], rank[second]).onlyEnforceIf(when);
        }
    }

    private void minimise(Objective objective) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        IntVar largest = model.newIntVar(0, HORIZON, "");
        for (int j = 0; j < jobs.size(); j++) {
            Job job = jobs.get(j);
            LinearExpr end = end(
                    j, IntStream.range(0, machines).filter(job::visits).max().orElseThrow());
            long weight = job.weight().longValueExact();
            LinearExpr late = LinearExpr.affine(
                    end, 1, -job.due().map(BigDecimal::longValueExact).orElse(2 * HORIZON));
            switch (objective) {
                case MAKESPAN -> model.addGreaterOrEqual(largest, end);
                case MAX_TARDINESS -> model.addGreaterOrEqual(largest, late);
                case FLOWTIME ->
                    sum.addTerm(end, weight).add(-weight * job.release().longValueExact());
                case TARDINESS -> {
                    IntVar tardiness = model.newIntVar(0, HORIZON, "");
                    model.addGreaterOrEqual(tardiness, late);
                    sum.addTerm(tardiness, weight);
                }
                case TARDY_JOBS -> {
                    BoolVar tardy = model.newBoolVar("");
                    model.addLessOrEqual(late, 0).onlyEnforceIf(tardy.not());
                    sum.addTerm(tardy, weight);
                }
                default -> throw new IllegalArgumentException("the model has no " + objective.id());
            }
        }
        model.minimize(sum.add(largest));
    }

    private long setup(Machine machine, Optional<String> from, int job) {
        return machine.setups().stream()
                .filter(setup -> setup.from().equals(from)
                        && setup.to().equals(Optional.of(jobs.get(job).setupFamily())))
                .mapToLong(setup -> setup.time().a().longValueExact())
                .sum();
    }

    private boolean isBlocking(int machine) {
        return shop.flow() == Flow.BLOCKING && machine + 1 < machines;
    }

    private LinearExpr leave(int job, int machine) {
        return isBlocking(machine) ? start[job][machine + 1].build() : end(job, machine);
    }

    private LinearExpr end(int job, int machine) {
        return LinearExpr.affine(start[job][machine], 1, time(job, machine));
    }

    private long time(int job, int machine) {
        return jobs.get(job).duration(machine).a().longValueExact();
    }
}
