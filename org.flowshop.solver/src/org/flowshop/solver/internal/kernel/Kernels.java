package org.flowshop.solver.internal.kernel;

/** What all kernels share. */
public final class Kernels {
    /** Arrays of lanes are padded by this much, which is no less than any vector's length. */
    public static final int PADDING = 64;

    /** The largest time that a 16-bit lane holds. */
    public static final int SHORT_RANGE = 0xFFFF;

    /** Floats add and compare whole numbers exactly up to this, in both forms of a kernel. */
    public static final int FLOAT_RANGE = 1 << 22;

    /** A shop of so few jobs is solved before a vector kernel could be compiled. */
    public static final int FEW_JOBS = 12;

    private Kernels() {}
}
