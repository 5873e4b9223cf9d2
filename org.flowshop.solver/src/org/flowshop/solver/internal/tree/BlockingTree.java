package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Kernels;
import org.flowshop.solver.internal.kernel.VectorKernel;
import org.flowshop.solver.internal.score.IntInstance;
import org.flowshop.solver.internal.search.WorkerPool;

/**
 * The makespan's tree under blocking, which grows from the front. A child is judged by the time that machines have been idle or
 * blocked, as in profile fitting (McCormick et al. 1989), less an allowance for each job that it has placed. Without allowances,
 * the jobs that fit nowhere well would all be left to the end. It has no bounds.
 */
final class BlockingTree extends FrontTree {
    /** The node's values after the machines' clocks: its guide as a float, and a hash of its set of jobs. */
    private static final int WASTE = 0;

    private static final int PLACED = 1;

    private static final int LEARNING_WIDTH = 3;
    private static final int PASSES = 200;
    private static final long LEARNING_WORK = 400_000_000;
    /** The first step of an allowance, as a share of the mean work of a job. */
    private static final double RATE = 0.03;

    /** Per job, its work, and its allowance less the largest. */
    private final float[] credits;

    private final int[] tails;
    private int released;

    BlockingTree(IntInstance ints, float[] credits) {
        super(ints, () -> horizon(ints) <= Kernels.FLOAT_RANGE && VectorKernel.BLOCKING.isReady());
        this.credits = credits;
        tails = new int[machines];
    }

    /** The last jobs decide how soon the shop is empty, which its guide does not see. */
    static int fixedSuffix(IntInstance ints) {
        return Math.min(ints.jobs / 5, ints.machines / 2);
    }

    /** Floats must hold every time exactly. */
    private static long horizon(IntInstance ints) {
        return IntStream.of(ints.time).asLongStream().sum() + ints.start[ints.machines - 1] + ints.longestJob;
    }

    /** In narrow passes, a job that comes late gets a larger allowance and one that comes early a smaller, until none tends to either. */
    static float[] credits(IntInstance ints, int[] start, BooleanSupplier stopped) {
        float[] work = new float[ints.jobs];
        IntStream.range(0, ints.time.length).forEach(at -> work[at / ints.machines] += ints.time[at]);
        double mean = IntStream.of(ints.time).average().orElse(0) * ints.machines;
        double[] allowances = new double[ints.jobs];
        float[] credits = work.clone();
        BlockingTree tree = new BlockingTree(ints, credits);
        Beam beam = new Beam(new Branching[] {tree}, WorkerPool.alone(), stopped);
        int[] order = start.clone();
        int length = ints.jobs - fixedSuffix(ints);

        long passes = Math.min(
                Math.min(PASSES, ints.jobs),
                LEARNING_WORK / ((long) LEARNING_WIDTH * ints.jobs * tree.work(ints.jobs / 2)));
        for (int pass = 0; pass < passes && !stopped.getAsBoolean(); pass++) {
            beam.begin(order, 0, length, LEARNING_WIDTH, Long.MAX_VALUE / 2);
            while (!beam.isOver()) {
                beam.descend(LEARNING_WIDTH);
            }
            beam.writeBest(order, 0);
            double step = RATE * mean * (1 - (double) pass / passes) / Math.sqrt(1 + pass / 4.0);
            for (int i = 0; i < length; i++) {
                allowances[order[i]] += step * ((i + 0.5) / length - 0.5);
            }
            double largest = DoubleStream.of(allowances).max().orElse(0);
            IntStream.range(0, ints.jobs)
                    .forEach(job -> credits[job] = (float) (work[job] + allowances[job] - largest));
        }
        return credits;
    }

    @Override
    int nodeSize() {
        return machines + 2;
    }

    @Override
    long cost(int[] order) {
        return ints.makespan(order);
    }

    @Override
    int[] root(int[] order, int from, int to) {
        int[] node = Arrays.copyOf(ints.start, nodeSize());
        for (int i = 0; i < from; i++) {
            ints.append(node, 0, order[i], node, 0);
        }
        Arrays.fill(tails, 0);
        released = 0;
        for (int i = order.length - 1; i >= to; i--) {
            released = Math.max(released, ints.prepend(tails, 0, order[i], tails, 0));
        }
        return node;
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        open.columns.advanceBlocked(clocks(nodes, node));
        float base = Float.intBitsToFloat(nodes[node + machines + WASTE]);
        for (int i = 0; i < count; i++) {
            int job = jobs[first + i];
            guides[i] = Math.abs(base + open.columns.sum[open.columnOf[job]] - credits[job]);
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        ints.append(nodes, node, job, children, child);
        long passed = 0;
        for (int k = 0; k < machines; k++) {
            passed += children[child + k] - nodes[node + k];
        }
        children[child + machines + WASTE] =
                Float.floatToRawIntBits(Float.intBitsToFloat(nodes[node + machines + WASTE]) + passed - credits[job]);
        children[child + machines + PLACED] = nodes[node + machines + PLACED] + hash(job);
    }

    @Override
    int kind(int[] nodes, int node, int job) {
        return kind(nodes[node + machines + PLACED], job);
    }

    @Override
    long leafCost(int[] nodes, int node) {
        int makespan = released;
        for (int k = 0; k < machines; k++) {
            makespan = Math.max(makespan, nodes[node + k] + tails[k]);
        }
        return makespan;
    }

    @Override
    long work(int open) {
        return 100 + 3L * machines + (open + 16L) * (machines + 20) / 12;
    }
}
