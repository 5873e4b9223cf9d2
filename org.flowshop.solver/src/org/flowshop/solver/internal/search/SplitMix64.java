package org.flowshop.solver.internal.search;

import java.util.random.RandomGenerator;

/** A fast seeded random stream (SplitMix64) that is the same on every JDK. Not for several threads. */
public final class SplitMix64 implements RandomGenerator {
    private long state;

    public SplitMix64(long seed) {
        state = seed;
        state = nextLong();
    }

    @Override
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }

    @Override
    public int nextInt(int bound) {
        return (int) ((nextLong() >>> 32) * bound >>> 32);
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    public boolean chance(double probability) {
        return nextDouble() < probability;
    }

    /** A number between two that are above 0, with its logarithm drawn evenly. */
    public double between(double least, double most) {
        return least * StrictMath.pow(most / least, nextDouble());
    }

    /** An independent stream. */
    public SplitMix64 split() {
        return new SplitMix64(nextLong());
    }
}
