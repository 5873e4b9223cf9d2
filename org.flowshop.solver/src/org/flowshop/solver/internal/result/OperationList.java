package org.flowshop.solver.internal.result;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Operation;
import org.flowshop.solver.internal.model.CriticalPath;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Timetable;

/** A schedule's operations, machine by machine. Each is made when asked for, so half a million take little room. */
final class OperationList extends AbstractList<Operation> implements RandomAccess {
    private final SolutionFactory factory;
    private final List<Timetable> tables;

    /** Each as job * machines + machine. */
    private final int[] operations;

    private final BitSet critical = new BitSet();

    OperationList(SolutionFactory factory, int[][] orders) {
        this.factory = factory;
        Instance instance = factory.instance;
        tables = factory.timetables(orders);
        operations = IntStream.range(0, instance.machines)
                .flatMap(k -> IntStream.of(tables.get(0).order(k)).map(job -> job * instance.machines + k))
                .filter(at -> !instance.skips[at])
                .toArray();
        IntStream.of(CriticalPath.of(instance.fuzzy ? factory.expected(orders) : tables.get(0)))
                .forEach(critical::set);
    }

    @Override
    public int size() {
        return operations.length;
    }

    @Override
    public Operation get(int index) {
        Instance instance = factory.instance;
        int job = operations[index] / instance.machines;
        int machine = operations[index] % instance.machines;
        boolean first = index == 0 || operations[index - 1] % instance.machines != machine;
        int before = first ? -1 : operations[index - 1] / instance.machines;
        int from = first ? instance.changeovers.initial[machine] : instance.changeovers.family[before];
        IntToLongFunction free = layer -> first
                ? tables.get(layer).times.ready[machine]
                : tables.get(layer).leave(before, machine);
        IntToLongFunction setUp = layer -> free.applyAsLong(layer)
                + tables.get(layer).times.setup(machine, from, instance.changeovers.family[job]);
        Fuzzy end = factory.time(layer -> tables.get(layer).end(job, machine));
        Fuzzy setupStart = factory.time(free);
        return new Operation(
                job,
                machine,
                factory.time(layer -> tables.get(layer).start(job, machine)),
                end,
                instance.flow == Flow.BLOCKING
                        ? factory.time(layer -> tables.get(layer).leave(job, machine))
                        : end,
                setupStart,
                instance.hasSetups() ? factory.time(setUp) : setupStart,
                critical.get(operations[index]));
    }
}
