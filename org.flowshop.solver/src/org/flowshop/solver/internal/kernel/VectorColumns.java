package org.flowshop.solver.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Columns} on the Vector API, with bounds in 16-bit lanes: no bound may exceed {@link Kernels#SHORT_RANGE}.
 * Times are stored less 2^15, so that signed lanes have that range. Floats that are not negative compare as their bits do, in one instruction where a float maximum takes six.
 */
public final class VectorColumns extends Columns {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SHORTS.length();
    private static final int HALF = FLOATS.length();

    /** Block by block, then machine by machine, so that a pass reads straight through. */
    private final short[] shorts;

    private final float[] floats;
    private final short[] shortReleases;
    private final short[] fronts;
    private final short[] backs;

    public VectorColumns(int machines, int jobs) {
        super(machines, jobs);
        shorts = new short[(jobs + LANES) * machines];
        floats = new float[shorts.length];
        fronts = new short[jobs + LANES];
        shortReleases = new short[jobs + LANES];
        backs = new short[jobs + LANES];
    }

    @Override
    public void load(int[] time, int[] release, int[] jobs, int columns) {
        count = columns;
        for (int column = 0; column < count; column++) {
            int first = (column & -LANES) * machines + column % LANES;
            shortReleases[column] = (short) release[jobs[column]];
            releases[column] = release[jobs[column]];
            for (int k = 0; k < machines; k++) {
                shorts[first + k * LANES] = (short) time[jobs[column] * machines + k];
                floats[first + k * LANES] = time[jobs[column] * machines + k];
            }
        }
    }

    @Override
    public void bound(int[] nodes, int node) {
        for (int column = 0; column < count; column += LANES) {
            boundBlock(nodes, node, column);
        }
    }

    /** See {@link JitWarmup}. */
    void dryRun(int[] nodes, VectorKernel kernel) {
        if (kernel == VectorKernel.BLOCKING) {
            blockedBlock(end, JitWarmup.DRY);
        } else if (kernel == VectorKernel.TWO_ENDS) {
            boundBlock(nodes, 0, JitWarmup.DRY);
            busyBlock(end, end, end, JitWarmup.DRY, 0, 0);
        } else {
            advanceBlock(end, end, JitWarmup.DRY);
        }
    }

    private void boundBlock(int[] nodes, int node, int column) {
        if (column == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        short[] shorts = this.shorts;
        int first = column * machines;
        int front = node + FRONT * machines;
        int back = node + BACK * machines;
        int rest = node + REST * machines;
        ShortVector release = ShortVector.fromArray(SHORTS, shortReleases, column);
        ShortVector backward = ShortVector.broadcast(SHORTS, Short.MIN_VALUE);
        ShortVector forward = release.add(backward);
        ShortVector frontBound =
                ShortVector.broadcast(SHORTS, (short) (nodes[node + RELEASED * machines] + Short.MIN_VALUE));
        ShortVector backBound = frontBound;
        for (int k = 0; k < machines; k++) {
            int j = machines - 1 - k;
            forward = ShortVector.broadcast(SHORTS, (short) (nodes[front + k] + Short.MIN_VALUE))
                    .max(forward);
            frontBound = forward.add(ShortVector.broadcast(SHORTS, (short) (nodes[rest + k] + nodes[back + k])))
                    .max(frontBound);
            forward = forward.add(ShortVector.fromArray(SHORTS, shorts, first + k * LANES));
            backward = ShortVector.broadcast(SHORTS, (short) (nodes[back + j] + Short.MIN_VALUE))
                    .max(backward);
            backBound = backward.add(ShortVector.broadcast(SHORTS, (short) (nodes[rest + j] + nodes[front + j])))
                    .max(backBound);
            backward = backward.add(ShortVector.fromArray(SHORTS, shorts, first + j * LANES));
        }
        frontBound.intoArray(fronts, column);
        release.add(backward).max(backBound).intoArray(backs, column);
    }

    @Override
    public int frontBound(int column) {
        return fronts[column] - Short.MIN_VALUE;
    }

    @Override
    public int backBound(int column) {
        return backs[column] - Short.MIN_VALUE;
    }

    @Override
    public void busyShare(float[] free, float[] work, boolean front) {
        for (int column = 0; column < count; column += LANES) {
            busyBlock(
                    free,
                    work,
                    front ? releases : zeros,
                    column,
                    column * machines + (front ? 0 : (machines - 1) * LANES),
                    front ? LANES : -LANES);
        }
    }

    private void busyBlock(float[] free, float[] work, float[] earliest, int column, int first, int step) {
        if (column == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        float[] floats = this.floats;
        FloatVector low = FloatVector.fromArray(FLOATS, earliest, column);
        FloatVector high = FloatVector.fromArray(FLOATS, earliest, column + HALF);
        FloatVector lowSum = FloatVector.zero(FLOATS);
        FloatVector highSum = lowSum;
        for (int i = 0, at = first; i < machines; i++, at += step) {
            FloatVector from = FloatVector.broadcast(FLOATS, free[i]);
            FloatVector done = FloatVector.broadcast(FLOATS, work[i]);
            FloatVector lowTime = FloatVector.fromArray(FLOATS, floats, at);
            FloatVector highTime = FloatVector.fromArray(FLOATS, floats, at + HALF);
            low = low.reinterpretAsInts()
                    .max(from.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .add(lowTime);
            high = high.reinterpretAsInts()
                    .max(from.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .add(highTime);
            lowSum = lowTime.add(done).div(low).add(lowSum);
            highSum = highTime.add(done).div(high).add(highSum);
        }
        lowSum.intoArray(sum, column);
        highSum.intoArray(sum, column + HALF);
    }

    @Override
    public void advance(float[] free, float[] weights) {
        for (int column = 0; column < count; column += LANES) {
            advanceBlock(free, weights, column);
        }
    }

    private void advanceBlock(float[] free, float[] weights, int column) {
        if (column == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        float[] floats = this.floats;
        FloatVector low = FloatVector.fromArray(FLOATS, releases, column);
        FloatVector high = FloatVector.fromArray(FLOATS, releases, column + HALF);
        FloatVector lowSum = FloatVector.zero(FLOATS);
        FloatVector highSum = lowSum;
        for (int k = 0, at = column * machines; k < machines; k++, at += LANES) {
            FloatVector from = FloatVector.broadcast(FLOATS, free[k]);
            FloatVector weight = FloatVector.broadcast(FLOATS, weights[k]);
            low = low.reinterpretAsInts().max(from.reinterpretAsInts()).reinterpretAsFloats();
            high = high.reinterpretAsInts().max(from.reinterpretAsInts()).reinterpretAsFloats();
            lowSum = low.sub(from).mul(weight).add(lowSum);
            highSum = high.sub(from).mul(weight).add(highSum);
            low = low.add(FloatVector.fromArray(FLOATS, floats, at));
            high = high.add(FloatVector.fromArray(FLOATS, floats, at + HALF));
        }
        low.intoArray(end, column);
        high.intoArray(end, column + HALF);
        lowSum.intoArray(sum, column);
        highSum.intoArray(sum, column + HALF);
    }

    @Override
    public void advanceBlocked(float[] free) {
        for (int column = 0; column < count; column += LANES) {
            blockedBlock(free, column);
        }
    }

    private void blockedBlock(float[] free, int column) {
        if (column == JitWarmup.DRY) {
            return;
        }
        int machines = this.machines;
        float[] floats = this.floats;
        IntVector first = FloatVector.broadcast(FLOATS, free[0]).reinterpretAsInts();
        FloatVector low = first.max(
                        FloatVector.fromArray(FLOATS, releases, column).reinterpretAsInts())
                .reinterpretAsFloats();
        FloatVector high = first.max(
                        FloatVector.fromArray(FLOATS, releases, column + HALF).reinterpretAsInts())
                .reinterpretAsFloats();
        FloatVector lowSum = FloatVector.zero(FLOATS);
        FloatVector highSum = lowSum;
        for (int k = 0, at = column * machines; k < machines; k++, at += LANES) {
            // On the last machine, the job is past its own start anyway.
            IntVector next = FloatVector.broadcast(FLOATS, free[Math.min(k + 1, machines - 1)])
                    .reinterpretAsInts();
            FloatVector from = FloatVector.broadcast(FLOATS, free[k]);
            low = FloatVector.fromArray(FLOATS, floats, at)
                    .add(low)
                    .reinterpretAsInts()
                    .max(next)
                    .reinterpretAsFloats();
            high = FloatVector.fromArray(FLOATS, floats, at + HALF)
                    .add(high)
                    .reinterpretAsInts()
                    .max(next)
                    .reinterpretAsFloats();
            lowSum = low.sub(from).add(lowSum);
            highSum = high.sub(from).add(highSum);
        }
        lowSum.intoArray(sum, column);
        highSum.intoArray(sum, column + HALF);
    }
}
