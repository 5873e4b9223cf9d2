package org.flowshop.solver.internal.score;

/** The best of the bounds that hold for a task before any search. */
public final class LowerBounds {
    private LowerBounds() {}

    /** Of the first criterion, which must be monotone. */
    public static double of(Task task) {
        Values values = new Values();
        if (task.instance.hasOnly(PrefixBounds.SUPPORTED)) {
            values = new PrefixBounds(task).atStart();
        } else if (task.instance.hasOnly(StageBounds.SUPPORTED)) {
            values = new StageBounds(task).atStart();
        }
        return task.formulas.get(0).score(values);
    }
}
