package org.flowshop.solver.internal.greedy;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.score.Scorer;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.search.Archive;
import org.flowshop.solver.internal.search.Candidate;
import org.flowshop.solver.internal.search.Dice;
import org.flowshop.solver.internal.search.Tune;

/**
 * One thread's annealing of a schedule with an order per machine. A move puts a job right before or behind another on
 * the first machines, on the last, on some in between or on all: it splits the job's position, as in Benavides and Ritt
 * (2018).
 */
final class Overtaker {
    private final double NEAR = Tune.get("near", 0.6);
    private final double ALL = Tune.get("all", 0.3);

    private final Task task;
    private final Scorer scorer;
    private final Dice dice;
    private final int[] from;
    private final int[] to;
    private int[][] orders = {};
    private Blend blend = Blend.of(0, 1);
    private double score;
    private double temperature;
    private int first;
    private int last;

    Overtaker(Task task, Dice dice) {
        this.task = task;
        this.dice = dice;
        scorer = new Scorer(task);
        from = new int[task.machines];
        to = new int[task.machines];
    }

    void adopt(Candidate start, Blend goal, double heat) {
        orders = Orders.perMachine(start.orders(), task.machines);
        blend = goal;
        score = goal.score(start.point());
        temperature = heat;
    }

    /** Tries so many moves, and adds every schedule that it meets to an archive. */
    void run(long moves, Archive found, BooleanSupplier stopped) {
        for (long move = 0; move < moves && !stopped.getAsBoolean(); move++) {
            if (!move()) {
                continue;
            }
            double[] point = scorer.point(orders);
            if (!found.covers(point)) {
                found.add(new Candidate(Orders.copy(orders), point));
            }
            double moved = blend.score(point);
            if (moved <= score
                    || moved - score < 20 * temperature && dice.chance(Math.exp((score - moved) / temperature))) {
                score = moved;
            } else {
                for (int k = first; k <= last; k++) {
                    Orders.move(orders[k], to[k], from[k]);
                }
            }
        }
    }

    private boolean move() {
        int machine = dice.nextInt(task.machines);
        int position = dice.nextInt(task.size);
        int target = dice.chance(NEAR) ? position + 2 * dice.nextInt(2) - 1 : dice.nextInt(task.size);
        if (target < 0 || target >= task.size || target == position) {
            return false;
        }
        int kind = Math.abs(target - position) > 1 && dice.chance(0.9) || dice.chance(ALL) ? 0 : 1 + dice.nextInt(3);
        first = kind <= 1 ? 0 : machine;
        last = kind == 1 ? machine : kind == 3 ? machine + dice.nextInt(task.machines - machine) : task.machines - 1;
        int job = orders[machine][position];
        int other = orders[machine][target];
        for (int k = first; k <= last; k++) {
            from[k] = Orders.positionOf(orders[k], job);
            int there = Orders.positionOf(orders[k], other);
            to[k] = there > from[k] == target > position ? there : from[k];
            Orders.move(orders[k], from[k], to[k]);
        }
        return true;
    }
}
