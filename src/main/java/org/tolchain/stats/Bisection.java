package org.tolchain.stats;

import java.util.function.DoubleUnaryOperator;

/** Root finding that never fails: tails are too flat and too steep for faster methods. */
public final class Bisection {
    private static final int HALVINGS = 52;

    private Bisection() {}

    /** Where a rising function crosses zero; the nearer end if it does not. */
    public static double root(DoubleUnaryOperator rising, double from, double to) {
        return root(rising, from, to, HALVINGS);
    }

    static double root(DoubleUnaryOperator rising, double from, double to, int halvings) {
        double low = from;
        double high = to;
        for (int i = 0; i < halvings; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
