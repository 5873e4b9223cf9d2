package org.flowshop.solver.internal.model;

import java.math.BigDecimal;
import java.util.function.IntFunction;

/** Exact decimals as whole multiples of 10^-decimals. */
public record Scaled(long[] values, int decimals) {
    static Scaled of(int count, IntFunction<BigDecimal> source) {
        int decimals = 0;
        for (int i = 0; i < count; i++) {
            decimals = Math.max(decimals, source.apply(i).scale());
        }
        long[] values = new long[count];
        for (int i = 0; i < count; i++) {
            values[i] = whole(source.apply(i), decimals);
        }
        return new Scaled(values, decimals);
    }

    static long whole(BigDecimal value, int decimals) {
        return (decimals == 0 ? value : value.movePointRight(decimals)).longValue();
    }

    /** What a stored 1 stands for. */
    public double unit() {
        return Math.pow(10, -decimals);
    }

    public BigDecimal decimal(long value) {
        return BigDecimal.valueOf(value, decimals);
    }
}
