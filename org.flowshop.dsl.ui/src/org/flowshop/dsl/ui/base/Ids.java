package org.flowshop.dsl.ui.base;

/** The ids that plugin.xml declares. Workspaces store them, so they never change. */
public final class Ids {
    public static final String EDITOR = "org.flowshop.editor";
    public static final String PERSPECTIVE = "org.flowshop.perspective";
    public static final String RESULTS = "org.flowshop.results";
    public static final String SCHEDULE = "org.flowshop.schedule";
    public static final String CONVERGENCE = "org.flowshop.convergence";
    public static final String PARETO = "org.flowshop.pareto";
    public static final String MEMBERSHIP = "org.flowshop.membership";
    public static final String STOCK = "org.flowshop.stock";
    public static final String EXPLAIN = "org.flowshop.explain";
    public static final String EXPERIMENT = "org.flowshop.experiment";
    public static final String LAUNCH = "org.flowshop.launch";
    public static final String PROBLEM = "org.flowshop.dsl.ui.problem";

    private Ids() {}
}
