package org.flowshop.solver.internal.tree;

import java.util.function.BooleanSupplier;
import org.flowshop.solver.internal.score.IntInstance;

/** A tree that grows from the front only. A node starts with the machines' clocks. */
abstract class FrontTree extends Branching {
    final OpenColumns open;
    private final float[] free;

    /** @param vectors whether the vector form of the columns is exact here, and ready */
    FrontTree(IntInstance ints, BooleanSupplier vectors) {
        super(ints);
        open = new OpenColumns(ints, vectors);
        free = new float[machines];
    }

    @Override
    final void open(int[] jobs, int count) {
        open.load(jobs, count);
    }

    /** Without bounds, unless a tree has some. */
    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        return true;
    }

    /** Valid until the next call. */
    final float[] clocks(int[] nodes, int node) {
        for (int k = 0; k < machines; k++) {
            free[k] = nodes[node + k];
        }
        return free;
    }
}
