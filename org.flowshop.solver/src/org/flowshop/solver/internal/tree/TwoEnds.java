package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.model.Rule;
import org.flowshop.solver.internal.score.IntLayers;

/**
 * The makespan's tree, which grows from both ends (Libralesso, Focke, Secardin and Jost 2022; Gmys et al. 2020).
 * A node is a {@link LayerEnds} node for each crisp layer, and its bounds are their weighted sums.
 */
final class TwoEnds extends Branching {
    static final Set<Rule> SUPPORTED = Set.of(Rule.FUZZY, Rule.RELEASES, Rule.READY_TIMES, Rule.PASSING, Rule.LAGS);

    /**
     * The guide's weights, tuned on generated shops. While many jobs are open, a child's own bound counts less and
     * the mean bound at the other end more, which shows how well the open jobs would fit there.
     */
    private static final float BOUND = 0.8f;

    private static final float BOUND_LESS_IF_OPEN = 0.3f;
    private static final float OWN_END = 0.2f;
    private static final float OTHER_END_IF_OPEN = 0.6f;

    /** A wholly idle machine costs the gap, times this and a power of the gap's share of the cost. So a tight bound guides alone. */
    private static final double IDLE = 2;

    private static final double IDLE_POWER = 0.67;

    private final IntLayers all;
    private final LayerEnds[] layers;
    private final int stride;

    /** No bound is below it. Guides count from here, as floats have few digits. */
    private final long floor;

    /** Idle time is much the same on all layers, so the guide takes this one's. */
    private final int middle;

    private final float[] ease;
    private final long[] fronts;
    private final long[] backs;

    /** Of the node last priced: the mean bound above the floor, at the end that grows and at the other. */
    private float ownEnd;

    private float otherEnd;

    private float idleCost;

    /** @param cutoff no node with a bound above it will be priced */
    TwoEnds(IntLayers all, long cutoff) {
        super(all.layers[0]);
        this.all = all;
        floor = IntStream.range(0, all.layers.length)
                .mapToLong(i -> all.weights[i] * LayerEnds.largestLoad(all.layers[i]))
                .sum();
        layers = new LayerEnds[all.layers.length];
        Arrays.setAll(
                layers,
                i -> new LayerEnds(
                        all.layers[i], LayerEnds.largestLoad(all.layers[i]) + (cutoff - floor) / all.weights[i]));
        stride = layers[0].nodeSize();
        middle = layers.length / 2;
        ease = JobEase.of(all.layers[middle]);
        fronts = new long[ints.jobs];
        backs = new long[ints.jobs];
    }

    @Override
    void open(int[] jobs, int count) {
        for (LayerEnds layer : layers) {
            layer.open.load(jobs, count);
        }
    }

    @Override
    void aimAt(long cost) {
        aimAt(cost, 1);
    }

    /** @param factor on the cost of idle time */
    void aimAt(long cost, double factor) {
        double gap = cost - all.leastCost;
        idleCost = (float) (factor * IDLE * gap * StrictMath.pow(gap / Math.max(1, cost), IDLE_POWER));
    }

    /** Last comes the ease of its placed jobs, as a float. */
    @Override
    int nodeSize() {
        return layers.length * stride + 1;
    }

    @Override
    long cost(int[] order) {
        return all.cost(order);
    }

    @Override
    int[] root(int[] order, int from, int to) {
        int[] node = new int[nodeSize()];
        for (int l = 0; l < layers.length; l++) {
            layers[l].root(order, from, to, node, l * stride);
        }
        return node;
    }

    /**
     * Each end gets a job first: the bounds say little before, and a beam that puts it off compares unlike nodes.
     * Then it branches at the end with fewer children below the cutoff; on a tie, at the one whose bounds are larger.
     */
    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        for (int l = 0; l < layers.length; l++) {
            OpenColumns open = layers[l].open;
            Columns priced = open.columns;
            long weight = all.weights[l];
            // A mask, so that the first layer starts the sums anew.
            long kept = l == 0 ? 0 : -1;
            priced.bound(nodes, node + l * stride);
            for (int i = 0; i < count; i++) {
                int column = open.columnOf[jobs[first + i]];
                fronts[i] = (fronts[i] & kept) + weight * priced.frontBound(column);
                backs[i] = (backs[i] & kept) + weight * priced.backBound(column);
            }
        }
        long moreInFront = 0;
        long frontRoom = 0;
        long backRoom = 0;
        for (int i = 0; i < count; i++) {
            long frontSurvives = fronts[i] - cutoff >> 63;
            long backSurvives = backs[i] - cutoff >> 63;
            moreInFront += backSurvives - frontSurvives;
            frontRoom += cutoff - fronts[i] & frontSurvives;
            backRoom += cutoff - backs[i] & backSurvives;
        }
        boolean hasFront = layers[middle].hasFront(nodes, node + middle * stride);
        boolean inFront = hasFront != layers[middle].hasBack(nodes, node + middle * stride)
                ? !hasFront
                : moreInFront < 0 || moreInFront == 0 && frontRoom <= backRoom;
        System.arraycopy(inFront ? fronts : backs, 0, bounds, 0, count);
        ownEnd = cutoff - floor - (float) (inFront ? frontRoom : backRoom) / count;
        otherEnd = cutoff - floor - (float) (inFront ? backRoom : frontRoom) / count;
        return inFront;
    }

    /** By bounds, by the share of time that machines idle at both ends, and by how many easy jobs have been used up. */
    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        layers[middle].idleShares(nodes, node + middle * stride, jobs, first, count, front, guides);
        float open = 1 - progress;
        float perBound = BOUND - BOUND_LESS_IF_OPEN * open;
        float perIdle = 0.5f / machines + idleCost;
        float base = OWN_END * ownEnd + OTHER_END_IF_OPEN * open * otherEnd + perIdle * placedEase(nodes, node);
        for (int i = 0; i < count; i++) {
            // Rounding must not make a guide negative.
            guides[i] = Math.abs(base + perBound * (bounds[i] - floor) + perIdle * (guides[i] + ease[jobs[first + i]]));
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        System.arraycopy(nodes, node, children, child, nodeSize());
        for (int l = 0; l < layers.length; l++) {
            layers[l].place(children, child + l * stride, job, front);
        }
        children[child + layers.length * stride] = Float.floatToRawIntBits(placedEase(nodes, node) + ease[job]);
    }

    private float placedEase(int[] nodes, int node) {
        return Float.intBitsToFloat(nodes[node + layers.length * stride]);
    }

    @Override
    long leafCost(int[] nodes, int node) {
        long cost = 0;
        for (int l = 0; l < layers.length; l++) {
            cost += all.weights[l] * layers[l].makespan(nodes, node + l * stride);
        }
        return cost;
    }

    @Override
    long work(int open) {
        return (layers.length + 1) * (60 + 4L * machines + (open + 16L) * (machines + 20) / 8) / 2;
    }
}
