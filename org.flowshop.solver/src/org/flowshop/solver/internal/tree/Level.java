package org.flowshop.solver.internal.tree;

/** The nodes of one depth, in flat arrays that grow and are used again. */
final class Level {
    int count;
    int[] nodes = {};

    /** Per node, the jobs being ordered: prefix, open jobs, suffix. */
    short[] jobs = {};

    /** Per node, the length of its prefix. */
    short[] placed = {};

    /** Per node, whether its children extend the prefix. */
    boolean[] front = {};

    static long bytes(int nodeSize, int length) {
        return 4L * nodeSize + 2L * length + 3;
    }

    /** Makes room for a whole pass. */
    void reserve(int width, int nodeSize, int length) {
        if (nodes.length < width * nodeSize || jobs.length < width * length || front.length < width) {
            // The old arrays go first, so that both are never held at once.
            nodes = new int[0];
            jobs = new short[0];
            nodes = new int[width * nodeSize];
            jobs = new short[width * length];
            placed = new short[width];
            front = new boolean[width];
        }
    }
}
