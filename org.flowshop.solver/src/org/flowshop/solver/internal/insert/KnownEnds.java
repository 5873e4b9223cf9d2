package org.flowshop.solver.internal.insert;

/** Remembers the last order, so that heads and tails are computed again only where it has changed. */
final class KnownEnds {
    private final int[] known;
    private int knownSize;

    /** How many jobs at the start are as they were. */
    int front;

    /** How many jobs at the end are as they were. */
    int back;

    KnownEnds(int jobs) {
        known = new int[jobs];
    }

    void update(int[] order, int size) {
        front = Inserter.sharedStart(order, size, known, knownSize);
        back = 0;
        while (back < Math.min(size, knownSize) && order[size - 1 - back] == known[knownSize - 1 - back]) {
            back++;
        }
        System.arraycopy(order, 0, known, 0, size);
        knownSize = size;
    }
}
