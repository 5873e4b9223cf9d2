package org.flowshop.solver.internal.model;

import java.util.stream.IntStream;
import org.flowshop.solver.Flow;

/** Finds a chain of operations, each of which holds up the next, from the schedule's start to its last end. */
public final class CriticalPath {
    private CriticalPath() {}

    /** The chain from its end backwards, each operation as job * machines + machine. */
    public static int[] of(Timetable table) {
        Instance instance = table.instance;
        int machines = instance.machines;
        int[] before = predecessors(table);
        int job = -1;
        for (int i = 0; i < table.size(); i++) {
            int each = table.order(machines - 1)[i];
            job = job < 0 || table.end[each] >= table.end[job] ? each : job;
        }
        IntStream.Builder walk = IntStream.builder();
        int machine = visitBefore(instance, job, machines);
        while (machine >= 0) {
            walk.add(job * machines + machine);
            int earlier = visitBefore(instance, job, machine);
            if (instance.flow == Flow.NOWAIT) {
                int tight = machines - 1;
                while (tight >= 0 && !waitsForMachine(table, before, job, tight)) {
                    tight--;
                }
                if (tight < machine) {
                    machine = earlier;
                } else {
                    job = before[job * machines + tight];
                    machine = tight;
                }
            } else if (earlier >= 0 && table.end(job, earlier) == table.start(job, machine)) {
                machine = earlier;
            } else if (waitsForMachine(table, before, job, machine)) {
                job = before[job * machines + machine];
                machine += table.leave(job, machine) > table.end(job, machine) ? 1 : 0;
            } else {
                machine = -1;
            }
        }
        return walk.build().toArray();
    }

    private static boolean waitsForMachine(Timetable table, int[] before, int job, int machine) {
        int other = before[job * table.instance.machines + machine];
        int[] family = table.instance.changeovers.family;
        return other >= 0
                && table.leave(other, machine) + table.times.setup(machine, family[other], family[job])
                        == table.start(job, machine);
    }

    private static int visitBefore(Instance instance, int job, int machine) {
        int earlier = machine - 1;
        while (earlier >= 0 && !instance.visits(job, earlier)) {
            earlier--;
        }
        return earlier;
    }

    private static int[] predecessors(Timetable table) {
        int machines = table.instance.machines;
        int[] before = new int[table.start.length];
        for (int k = 0; k < machines; k++) {
            int last = -1;
            for (int i = 0; i < table.size(); i++) {
                int job = table.order(k)[i];
                before[job * machines + k] = last;
                last = table.instance.visits(job, k) ? job : last;
            }
        }
        return before;
    }
}
