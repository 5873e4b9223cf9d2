package org.flowshop.solver.internal.model;

/** What the recurrence found for each operation, by job and stage; meaningless for a skipped one. */
public final class OperationTimes {
    public final int[] machine;
    public final long[] setupStart;
    public final long[] setupEnd;
    public final long[] start;
    public final long[] end;
    /** When the job frees the machine. */
    public final long[] leave;

    /** Times that cannot differ share an array. */
    OperationTimes(Instance instance) {
        int count = instance.jobs * instance.stages;
        machine = new int[count];
        setupStart = new long[count];
        setupEnd = instance.has(Rule.SETUPS) ? new long[count] : setupStart;
        start = new long[count];
        end = new long[count];
        leave = instance.has(Rule.BLOCKING) ? new long[count] : end;
    }

    void record(int at, int on, ShopState state, long ended) {
        machine[at] = on;
        setupStart[at] = state.setupStart;
        setupEnd[at] = state.setupEnd;
        start[at] = state.start;
        end[at] = ended;
        leave[at] = ended;
    }
}
