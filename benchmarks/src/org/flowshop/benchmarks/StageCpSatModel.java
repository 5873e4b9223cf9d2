package org.flowshop.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Shop;

/** Stages with several machines under passing as constraints for CP-SAT. It takes whole times above 0, lags, releases and ready times. */
final class StageCpSatModel {
    private static final long HORIZON = 100_000;

    private StageCpSatModel() {}

    /** The least makespan, if it is proved. */
    static OptionalLong optimum(Shop shop) {
        Loader.loadNativeLibraries();
        CpModel model = new CpModel();
        List<List<IntervalVar>> stays = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(shop.machines().size())
                .toList();
        IntVar makespan = model.newIntVar(0, HORIZON, "");
        for (int job = 0; job < shop.jobs().size(); job++) {
            LinearExpr arrival =
                    LinearExpr.constant(shop.jobs().get(job).release().longValueExact());
            for (int stage = 0; stage < shop.stages().size(); stage++) {
                IntVar start = model.newIntVar(0, HORIZON, "");
                IntVar end = model.newIntVar(0, HORIZON, "");
                List<Literal> choices = new ArrayList<>();
                for (int k = shop.firstMachine(stage); k < shop.firstMachine(stage + 1); k++) {
                    Optional<Fuzzy> time = shop.duration(job, k);
                    if (time.isPresent()) {
                        BoolVar here = model.newBoolVar("");
                        stays.get(k)
                                .add(model.newOptionalIntervalVar(
                                        start,
                                        LinearExpr.constant(time.get().a().longValueExact()),
                                        end,
                                        here,
                                        ""));
                        model.addGreaterOrEqual(
                                        start, shop.machines().get(k).ready().longValueExact())
                                .onlyEnforceIf(here);
                        choices.add(here);
                    }
                }
                model.addExactlyOne(choices);
                model.addGreaterOrEqual(start, arrival);
                model.addGreaterOrEqual(makespan, end);
                arrival =
                        LinearExpr.affine(end, 1, shop.stages().get(stage).lag().longValueExact());
            }
        }
        stays.forEach(model::addNoOverlap);
        model.minimize(makespan);
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(600).setNumWorkers(1);
        return solver.solve(model) == CpSolverStatus.OPTIMAL
                ? OptionalLong.of(Math.round(solver.objectiveValue()))
                : OptionalLong.empty();
    }
}
