package org.flowshop.solver.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flowshop.solver.internal.kernel.Columns;
import org.flowshop.solver.internal.score.IntLayers;

/** The makespan's tree of a fuzzy shop. A node is one of each layer's tree, and bounds and guides are weighted sums. */
final class LayeredTwoEnds extends Branching {
    private final IntLayers all;
    private final TwoEnds[] layers;
    private final int stride;
    private final float totalWeight;
    private final long[] fronts;
    private final long[] backs;

    /** @param cutoff no node with a bound above it will be priced */
    LayeredTwoEnds(IntLayers all, long cutoff) {
        super(all.layers[0], () -> false);
        this.all = all;
        long slack = cutoff
                - IntStream.range(0, all.layers.length)
                        .mapToLong(i -> all.weights[i] * TwoEnds.largestLoad(all.layers[i]))
                        .sum();
        layers = new TwoEnds[all.layers.length];
        Arrays.setAll(
                layers, i -> new TwoEnds(all.layers[i], TwoEnds.largestLoad(all.layers[i]) + slack / all.weights[i]));
        stride = layers[0].nodeSize();
        totalWeight = LongStream.of(all.weights).sum();
        fronts = new long[ints.jobs];
        backs = new long[ints.jobs];
    }

    @Override
    void open(int[] jobs, int count) {
        for (TwoEnds layer : layers) {
            layer.open(jobs, count);
        }
    }

    @Override
    int nodeSize() {
        return layers.length * stride;
    }

    @Override
    long cost(int[] order) {
        return all.cost(order);
    }

    @Override
    int[] root(int[] order, int from, int to) {
        return Stream.of(layers)
                .flatMapToInt(layer -> IntStream.of(layer.root(order, from, to)))
                .toArray();
    }

    @Override
    boolean price(int[] nodes, int node, short[] jobs, int first, int count, long cutoff) {
        Arrays.fill(fronts, 0, count, 0);
        Arrays.fill(backs, 0, count, 0);
        for (int l = 0; l < layers.length; l++) {
            Columns priced = layers[l].columns;
            int[] columnOf = layers[l].columnOf;
            long weight = all.weights[l];
            priced.bound(nodes, node + l * stride);
            for (int i = 0; i < count; i++) {
                int column = columnOf[jobs[first + i]];
                fronts[i] += weight * priced.frontBound(column);
                backs[i] += weight * priced.backBound(column);
            }
        }
        long moreInFront = 0;
        long largerInFront = 0;
        for (int i = 0; i < count; i++) {
            long frontSurvives = fronts[i] - cutoff >> 63;
            long backSurvives = backs[i] - cutoff >> 63;
            moreInFront += backSurvives - frontSurvives;
            largerInFront += (fronts[i] & frontSurvives) - (backs[i] & backSurvives);
        }
        boolean inFront = layers[0].growsFront(nodes, node, moreInFront, largerInFront);
        System.arraycopy(inFront ? fronts : backs, 0, bounds, 0, count);
        return inFront;
    }

    @Override
    void guide(int[] nodes, int node, short[] jobs, int first, int count, boolean front, float progress) {
        Arrays.fill(guides, 0, count, 0);
        for (int l = 0; l < layers.length; l++) {
            TwoEnds layer = layers[l];

            layer.idleCost = idleCost / totalWeight;
            layer.takeBounds(jobs, first, count, front);
            layer.guide(nodes, node + l * stride, jobs, first, count, front, progress);
            float weight = all.weights[l];
            for (int i = 0; i < count; i++) {
                guides[i] += weight * layer.guides[i];
            }
        }
    }

    @Override
    void child(int[] nodes, int node, int job, boolean front, int[] children, int child) {
        for (int l = 0; l < layers.length; l++) {
            layers[l].child(nodes, node + l * stride, job, front, children, child + l * stride);
        }
    }

    @Override
    long leafCost(int[] nodes, int node) {
        long cost = 0;
        for (int l = 0; l < layers.length; l++) {
            cost += all.weights[l] * layers[l].leafCost(nodes, node + l * stride);
        }
        return cost;
    }

    @Override
    long work(int open) {
        return layers.length * layers[0].work(open);
    }
}
