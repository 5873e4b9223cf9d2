package org.flowshop.solver.internal.kernel;

/** Picks the fastest kernels that this JVM can run. All forms of a kernel give the same numbers. */
public final class Kernels {
    /** Arrays of lanes are padded by this much, which is no less than any vector's length. */
    public static final int PADDING = 64;

    /** The largest time that a 16-bit lane holds. */
    public static final int SHORT_RANGE = 0xFFFF;

    private static final boolean VECTORS = vectorsLoad();

    private Kernels() {}

    public static boolean haveVectors() {
        return VECTORS;
    }

    public static Sweep sweep() {
        return VECTORS ? new VectorSweep() : new LoopSweep();
    }

    private static boolean vectorsLoad() {
        try {
            return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorScan.isUsable();
        } catch (LinkageError e) {
            return false;
        }
    }
}
