package org.flowshop.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.flowshop.solver.internal.model.Queues;
import org.flowshop.solver.internal.score.Prefix;
import org.flowshop.solver.internal.score.PrefixBounds;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.score.Values;

/** Picks the jobs of one order for all machines. */
final class OneOrder implements Choices {
    private final Task task;
    private final List<Prefix> prefixes = new ArrayList<>();
    private final PrefixBounds bounds;
    private final int[] order;
    private final boolean[] placed;

    OneOrder(Task task) {
        this.task = task;
        prefixes.add(Prefix.begun(task));
        bounds = new PrefixBounds(task);
        order = new int[task.size];
        placed = new boolean[task.size];
    }

    @Override
    public int depth() {
        return order.length;
    }

    @Override
    public boolean take(int depth, int job) {
        if (placed[job]) {
            return false;
        }
        if (prefixes.size() == depth + 1) {
            prefixes.add(Prefix.empty(task));
        }
        prefixes.get(depth + 1).copyFrom(prefixes.get(depth));
        prefixes.get(depth + 1).append(job);
        order[depth] = job;
        placed[job] = true;
        return true;
    }

    @Override
    public void undo(int depth) {
        placed[order[depth]] = false;
    }

    @Override
    public Values bounds(int depth) {
        return bounds.after(prefixes.get(depth), placed);
    }

    @Override
    public Queues queues() {
        return Queues.of(order.clone());
    }

    @Override
    public int width(int depth) {
        return order.length;
    }
}
