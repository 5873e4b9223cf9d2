package org.flowshop.solver.internal.search;

/** Temporary. */
public final class Tune {
    private Tune() {}

    public static double get(String name, double value) {
        String text = System.getProperty("t." + name);
        return text == null ? value : Double.parseDouble(text);
    }
}
