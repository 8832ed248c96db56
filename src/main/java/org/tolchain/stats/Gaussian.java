package org.tolchain.stats;

import org.apache.commons.math3.special.Erf;

/** The normal distribution. With σ = 0 it is a single value. */
public record Gaussian(double mean, double sigma) implements Distribution {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** P(Z &gt; z). */
    public static double tail(double z) {
        return 0.5 * Erf.erfc(z / ROOT_TWO);
    }

    /** The z that leaves this share above it. */
    public static double z(double tail) {
        if (tail < 1e-6) {
            // erfcInv works on 1 − x and loses a small tail's digits.
            return Bisection.root(z -> tail - tail(z), 4, 40);
        }
        return ROOT_TWO * Erf.erfcInv(2 * tail);
    }

    @Override
    public double below(double x) {
        return sigma == 0 ? beyond(x - mean) : tail((mean - x) / sigma);
    }

    @Override
    public double above(double x) {
        return sigma == 0 ? beyond(mean - x) : tail((x - mean) / sigma);
    }

    private double beyond(double distance) {
        return distance > 1e-11 * Math.max(1, Math.abs(mean)) ? 1 : 0;
    }

    @Override
    public double lowerLimit(double tail) {
        return mean - sigma * z(tail);
    }

    @Override
    public double upperLimit(double tail) {
        return mean + sigma * z(tail);
    }
}
