package org.flowshop.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Shop;

/** Turns queues into the schedule that users see. */
public final class Schedules {
    private Schedules() {}

    /** @param decided with every machine given, where a stage has several */
    public static Schedule of(Shop shop, Queues decided) {
        if (shop.flow() != Flow.PASSING && !shop.hasParallelMachines()) {
            return Schedule.of(decided.order(0));
        }
        int stages = shop.stages().size();
        List<List<Integer>> queues = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machines().size())
                .toList();
        for (int stage = 0; stage < stages; stage++) {
            for (int job : decided.order(stage)) {
                if (shop.jobs().get(job).visits(stage)) {
                    queues.get(shop.hasParallelMachines() ? decided.assignment()[job * stages + stage] : stage)
                            .add(job);
                }
            }
        }
        return new Schedule(queues);
    }
}
