package org.flowshop.solver.internal.greedy;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Archive;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.SplitMix64;

/**
 * One thread's annealing of a schedule with an order per machine. A move puts a job right before or behind another: on
 * some of the machines only, or before it on some and behind it on the rest, which splits the job's position as in
 * Benavides and Ritt (2018).
 */
final class PassingWalk {
    /** How often the other job is a neighbour. */
    private static final double NEAR = 0.4;

    /** How often any other is at most {@link #REACH} positions away. */
    private static final double CLOSE = 0.8;

    private static final int REACH = 6;

    /** How often a job that moves further is split around the other. */
    private static final double SPLIT = 0.6;

    /** With so few jobs, a walk has seen all around it after so many moves, and starts anew at random. */
    private static final int FEW_JOBS = 8;

    private static final int LONGEST_STAY = 1_000;

    private final Task task;
    private final Scorer scorer;
    private final SplitMix64 random;

    /** The machines before which orders may change, then the number of machines. */
    private final int[] cuts;

    private final int[] from;
    private final int[] to;
    private int[][] orders = {};
    private Scalarisation scalarisation = Scalarisation.of(0, 1);
    private double score;

    PassingWalk(Task task, SplitMix64 random) {
        this.task = task;
        this.random = random;
        scorer = new Scorer(task);
        cuts = IntStream.rangeClosed(1, task.stages)
                .filter(k -> k == task.stages || !task.keepsOrderOn(k))
                .toArray();
        from = new int[task.stages];
        to = new int[task.stages];
    }

    void adopt(Candidate start, Scalarisation goal) {
        orders = Orders.perMachine(start.orders(), task.stages);
        scalarisation = goal;
        score = guide(scorer.point(orders));
    }

    /** What the walk goes by, for the schedule just scored. */
    private double guide(double[] point) {
        return scalarisation.score(task.needs(Objective.INVENTORY) ? scorer.softPoint() : point);
    }

    /** Tries so many moves, and adds every schedule that it meets to an archive. */
    void run(long moves, double temperature, Archive found, BooleanSupplier stopped) {
        for (long move = 0; move < moves && !stopped.getAsBoolean(); move++) {
            if (task.size <= FEW_JOBS && move % LONGEST_STAY == LONGEST_STAY - 1) {
                Stream.of(orders).forEach(order -> Orders.shuffle(order, task.size, random));
                score = Double.POSITIVE_INFINITY;
            }
            if (!move()) {
                continue;
            }
            double[] point = scorer.point(orders);
            if (!found.covers(point)) {
                found.add(new Candidate(Orders.copy(orders), point));
            }
            double moved = guide(point);
            if (moved <= score
                    || moved - score < 20 * temperature && random.chance(Math.exp((score - moved) / temperature))) {
                score = moved;
            } else {
                for (int k = 0; k < task.stages; k++) {
                    Orders.move(orders[k], to[k], from[k]);
                }
            }
        }
    }

    private boolean move() {
        int machine = random.nextInt(task.stages);
        int position = random.nextInt(task.size);
        boolean near = random.chance(NEAR);
        int target = near ? position + 2 * random.nextInt(2) - 1 : further(position);
        if (target < 0 || target >= task.size || target == position) {
            return false;
        }
        int job = orders[machine][position];
        int other = orders[machine][target];
        boolean splits = near || random.chance(SPLIT);
        int first = splits ? cuts[random.nextInt(cuts.length)] : 0;
        int last = splits && random.chance(0.2) ? cuts[random.nextInt(cuts.length)] : task.stages;
        boolean behind = random.chance(0.5);
        boolean changed = false;
        for (int k = 0; k < task.stages; k++) {
            // Most machines have a job where the one before has it.
            position = orders[k][position] == job ? position : Orders.positionOf(orders[k], job);
            target = orders[k][target] == other ? target : Orders.positionOf(orders[k], other);
            from[k] = position;

            boolean behindHere = behind == (k >= first && k < last);
            boolean stays = near && behindHere == position > target;
            to[k] = stays ? position : target + (behindHere ? 1 : 0) - (position < target ? 1 : 0);
            changed |= to[k] != from[k];
            Orders.move(orders[k], from[k], to[k]);
        }
        return changed;
    }

    private int further(int position) {
        return random.chance(CLOSE) ? position + random.nextInt(2 * REACH + 1) - REACH : random.nextInt(task.size);
    }
}
