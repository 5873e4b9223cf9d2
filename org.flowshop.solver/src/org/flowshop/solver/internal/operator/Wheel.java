package org.flowshop.solver.internal.operator;

import org.flowshop.solver.internal.search.Dice;

/** A roulette wheel. If all shares are 0, it draws evenly. Immutable. */
public final class Wheel {
    private final double[] upTo;

    public Wheel(double[] shares) {
        upTo = shares.clone();
        for (int i = 1; i < upTo.length; i++) {
            upTo[i] += upTo[i - 1];
        }
    }

    public int spin(Dice dice) {
        int high = upTo.length - 1;
        if (upTo[high] <= 0) {
            return dice.nextInt(upTo.length);
        }
        double ball = dice.nextDouble() * upTo[high];
        int low = 0;
        while (low < high) {
            int middle = low + high >>> 1;
            if (upTo[middle] > ball) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
