package org.flowshop.solver.internal.model;

/** Sorts jobs by their arrival, and by an order on a tie. It allocates nothing, and is quick where few jobs overtake. */
final class ArrivalSorter {
    private static final int BY_INSERTION = 64;

    private final long[] arrival;
    private final int[] rank;
    private final int[] spare;

    ArrivalSorter(int jobs, long[] arrival) {
        this.arrival = arrival;
        rank = new int[jobs];
        spare = new int[jobs];
    }

    void breakTiesBy(int[] order, int size) {
        for (int i = 0; i < size; i++) {
            rank[order[i]] = i;
        }
    }

    void sort(int[] jobs, int from, int to) {
        if (to - from <= BY_INSERTION) {
            for (int i = from + 1; i < to; i++) {
                int job = jobs[i];
                int at = i;
                for (; at > from && isBefore(job, jobs[at - 1]); at--) {
                    jobs[at] = jobs[at - 1];
                }
                jobs[at] = job;
            }
            return;
        }
        int middle = from + to >>> 1;
        sort(jobs, from, middle);
        sort(jobs, middle, to);
        System.arraycopy(jobs, from, spare, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; at++) {
            jobs[at] = right < to && isBefore(jobs[right], spare[left]) ? jobs[right++] : spare[left++];
        }
    }

    private boolean isBefore(int job, int other) {
        return arrival[job] < arrival[other] || arrival[job] == arrival[other] && rank[job] < rank[other];
    }
}
