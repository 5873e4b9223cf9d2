package org.flowshop.solver.internal.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Goal;
import org.flowshop.solver.Ranking;
import org.flowshop.solver.Shop;
import org.flowshop.solver.Solution;
import org.flowshop.solver.internal.check.Checker;
import org.flowshop.solver.internal.check.Durations;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.OperationTimes;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.model.Timetable;
import org.jspecify.annotations.Nullable;

/** Makes checked timetables and solutions of one shop. Safe for several threads. */
public final class SolutionFactory {
    final Shop shop;
    final Instance instance;
    private final Durations durations;
    private final List<Checker> checkers = new ArrayList<>();
    private @Nullable Checker expectedChecker;

    public SolutionFactory(Shop shop, Instance instance) {
        this.shop = shop;
        this.instance = instance;
        durations = new Durations(shop);
        for (int point = 0; point < 4; point++) {
            if (instance.layerOf(point) == checkers.size()) {
                checkers.add(new Checker(shop, durations, point));
            }
        }
    }

    /** @param queues which must not change afterwards; what they leave open is decided on the expected times */
    public Solution solution(Queues queues, Goal goal, Ranking ranking, Optional<String> label) {
        Queues decided = instance.has(Rule.PARALLEL_MACHINES) ? expected(queues).decided() : queues;
        return new CheckedSolution(this, decided, goal, ranking, label);
    }

    /** The timetable of each layer. */
    Stream<Timetable> timetables(Queues queues) {
        return IntStream.range(0, checkers.size())
                .mapToObj(layer -> checked(instance.layers.get(layer), checkers.get(layer), queues));
    }

    synchronized Timetable expected(Queues queues) {
        Checker checker = instance.fuzzy ? expectedChecker : checkers.get(0);
        if (checker == null) {
            checker = new Checker(shop, durations, 0, 1, 2, 3);
            expectedChecker = checker;
        }
        return checked(instance.expected, checker, queues);
    }

    private Timetable checked(Times times, Checker checker, Queues queues) {
        Timetable table = new Timetable(instance, times).fill(queues, instance.jobs);
        OperationTimes all = table.operations;
        Checker.Claim claim =
                new Checker.Claim(all.machine, all.setupStart, all.setupEnd, all.start, all.end, all.leave);
        if (!Arrays.equals(checker.check(table.decided().orders(), claim), table.end)) {
            throw new IllegalStateException("the schedule failed its check: the jobs' ends are wrong");
        }
        return table;
    }

    /** A fuzzy number from its value on each layer. */
    Fuzzy fuzzy(IntFunction<BigDecimal> layer) {
        BigDecimal[] values = new BigDecimal[checkers.size()];
        Arrays.setAll(values, layer);
        return new Fuzzy(
                values[0],
                values[instance.layerOf(1)],
                values[instance.layerOf(2)],
                values[instance.layerOf(3)],
                shop.height());
    }

    Fuzzy time(IntToLongFunction layer) {
        return fuzzy(each -> instance.layers.get(each).decimal(layer.applyAsLong(each)));
    }
}
