package org.flowshop.solver.internal.tree;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowshop.solver.Objective;
import org.flowshop.solver.internal.model.Instance;
import org.flowshop.solver.internal.model.Orders;
import org.flowshop.solver.internal.model.Times;
import org.flowshop.solver.internal.score.Prefix;
import org.flowshop.solver.internal.score.Task;
import org.flowshop.solver.internal.score.Values;

/** Picks each machine's order in turn. */
final class MachineOrders implements Choices {
    private final Task task;
    private final Instance instance;
    private final int size;
    private final Prefix begun;
    private final Values values = new Values();
    private final int[][] orders;
    private final boolean[][] placed;
    private final boolean[] copiesPrevious;
    private final int[] visitors;

    /** Per layer and job, when its last picked operation ends. */
    private final long[][] ends;

    /** Per layer and depth, what that pick overwrote in {@link #ends}. */
    private final long[][] overwritten;

    private final long[] earliest;

    MachineOrders(Task task) {
        this.task = task;
        instance = task.instance;
        size = task.size;
        begun = new Prefix(task);
        orders = new int[task.machines][size];
        placed = new boolean[task.machines][size];
        copiesPrevious = new boolean[task.machines];
        IntStream.range(0, task.machines).forEach(k -> copiesPrevious[k] = task.keepsOrderOn(k));
        visitors = IntStream.range(0, task.machines)
                .map(k -> (int) IntStream.range(0, size)
                        .filter(job -> instance.visits(job, k))
                        .count())
                .toArray();
        ends = Stream.of(task.layers).map(times -> times.release.clone()).toArray(long[][]::new);
        overwritten = new long[task.layers.length][depth()];
        earliest = new long[size];
    }

    @Override
    public int depth() {
        return size * task.machines;
    }

    /** The jobs that skip a machine come last on it, by number. */
    @Override
    public boolean take(int depth, int job) {
        int k = depth / size;
        int position = depth % size;
        boolean visits = instance.visits(job, k);
        if (placed[k][job]
                || visits != position < visitors[k]
                || position > visitors[k] && job < orders[k][position - 1]
                || copiesPrevious[k] && job != orders[k - 1][position]) {
            return false;
        }
        int from = position == 0 ? begun.family[k] : instance.changeovers.family[orders[k][position - 1]];
        for (int layer = 0; layer < ends.length; layer++) {
            Times times = task.layers[layer];
            overwritten[layer][depth] = ends[layer][job];
            if (visits) {
                long setUp = free(layer, k, position) + times.setup(k, from, instance.changeovers.family[job]);
                ends[layer][job] = Math.max(ends[layer][job], setUp) + times.time[job * task.machines + k];
            }
        }
        orders[k][position] = job;
        placed[k][job] = true;
        return true;
    }

    private long free(int layer, int machine, int position) {
        return position == 0 ? begun.free[layer][machine] : ends[layer][orders[machine][position - 1]];
    }

    @Override
    public void undo(int depth) {
        int job = orders[depth / size][depth % size];
        placed[depth / size][job] = false;
        for (int layer = 0; layer < ends.length; layer++) {
            ends[layer][job] = overwritten[layer][depth];
        }
    }

    /** Each job goes on without waiting for another, and each machine still has all its open work to do. */
    @Override
    public Values bounds(int depth) {
        values.copyFrom(begun.values);
        for (int layer = 0; layer < ends.length; layer++) {
            System.arraycopy(ends[layer], 0, earliest, 0, size);
            for (int k = depth / size; k < task.machines; k++) {
                passMachine(layer, k, k == depth / size ? Math.min(depth % size, visitors[k]) : 0);
            }
            for (int job = 0; job < size; job++) {
                values.addJob(task, layer, job, earliest[job]);
            }
        }
        return values;
    }

    private void passMachine(int layer, int k, int position) {
        long[] time = task.layers[layer].time;
        long free = free(layer, k, position);
        long head = Long.MAX_VALUE;
        long tail = Long.MAX_VALUE;
        long work = 0;
        for (int job = 0; job < size; job++) {
            if (!placed[k][job] && instance.visits(job, k)) {
                long start = Math.max(earliest[job], free);
                head = Math.min(head, start);
                work += time[job * task.machines + k];
                earliest[job] = start + time[job * task.machines + k];
                long rest = 0;
                for (int later = k + 1; later < task.machines; later++) {
                    rest += time[job * task.machines + later];
                }
                tail = Math.min(tail, rest);
            }
        }
        if (head < Long.MAX_VALUE) {
            values.raise(Objective.MAKESPAN, layer, head + work + tail);
        }
    }

    @Override
    public int[][] orders() {
        return Orders.copy(orders);
    }
}
