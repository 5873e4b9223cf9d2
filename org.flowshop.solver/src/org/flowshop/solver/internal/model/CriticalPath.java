package org.flowshop.solver.internal.model;

import java.util.stream.IntStream;

/** Finds a chain of operations, each of which holds up the next, from the schedule's start to its last end. */
public final class CriticalPath {
    private static final int NONE = -1;

    private final Timetable table;
    private final OperationTimes operations;
    private final int stages;
    /** Per operation, the one before it on its machine, if that can hold it up. */
    private final int[] ahead;

    private CriticalPath(Timetable table) {
        this.table = table;
        operations = table.operations;
        stages = table.instance.stages;
        ahead = new int[operations.start.length];
        int last = NONE;
        for (int at : table.byMachine()) {
            ahead[at] = last != NONE && canHoldUp(last, at) ? last : NONE;
            last = at;
        }
    }

    /** A machine that was free before a replanning holds up nothing that had to wait for the replanning. */
    private boolean canHoldUp(int earlier, int at) {
        int machine = operations.machine[at];
        long[] floors = table.times.earliestSetups;
        return operations.machine[earlier] == machine
                && (floors.length == 0
                        || floors[at / stages * table.instance.machines + machine] <= operations.leave[earlier]);
    }

    /** The chain from its end backwards, each operation as job * stages + stage. */
    public static int[] of(Timetable table) {
        CriticalPath path = new CriticalPath(table);
        int job = NONE;
        for (int i = 0; i < table.size(); i++) {
            int each = table.order(path.stages - 1)[i];
            job = job == NONE || table.end[each] >= table.end[job] ? each : job;
        }
        return IntStream.iterate(
                        path.visitBefore(job, path.stages),
                        at -> at != NONE,
                        table.instance.has(Rule.NO_WAIT) ? path::causeWithoutWaits : path::cause)
                .toArray();
    }

    private int cause(int at) {
        int earlier = visitBefore(at / stages, at % stages);
        long arrival = earlier == NONE
                ? table.times.release[at / stages]
                : operations.end[earlier] + table.times.lag[earlier % stages];
        if (table.times.earliestStart(at / stages, operations.machine[at])
                > Math.max(arrival, operations.setupEnd[at])) {
            return NONE;
        }
        if (earlier != NONE && arrival >= operations.setupEnd[at]) {
            return earlier;
        }
        if (ahead[at] == NONE || arrival > operations.setupEnd[at]) {
            return NONE;
        }
        boolean blocked = operations.leave[ahead[at]] > operations.end[ahead[at]];
        return blocked ? ahead[at] + 1 : ahead[at];
    }

    /** The machine that holds a job back may come later on its route. */
    private int causeWithoutWaits(int at) {
        for (int later = at - at % stages + stages - 1; later >= at; later--) {
            if (ahead[later] != NONE && operations.setupEnd[later] == operations.start[later]) {
                return ahead[later];
            }
        }
        return visitBefore(at / stages, at % stages);
    }

    private int visitBefore(int job, int stage) {
        int earlier = stage - 1;
        while (earlier >= 0 && !table.instance.visits(job, earlier)) {
            earlier--;
        }
        return earlier < 0 ? NONE : job * stages + earlier;
    }
}
