package org.tolchain.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Simulated values in fixed memory. Bins are even within centre ± reach and widen logarithmically outside, so a wild
 * value is still placed.
 */
public final class Histogram {
    private static final int QUARTER = 8192;
    private static final double LOG_REACH = 30;

    private final double centre;
    private final double reach;
    private final long[] counts = new long[4 * QUARTER];
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    public Histogram(double centre, double reach) {
        this.centre = centre;
        this.reach = reach;
    }

    public void add(double value) {
        counts[(int) place(value)]++;
        if (value < least) {
            least = value;
        }
        if (value > most) {
            most = value;
        }
    }

    public void addAll(Histogram other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
    }

    private double place(double value) {
        double z = (value - centre) / reach;
        if (Math.abs(z) > 1) {
            z = Math.copySign(Math.min(1.9999, 1 + Math.log(Math.abs(z)) / LOG_REACH), z);
        }
        return (z + 2) * QUARTER;
    }

    private double valueAt(double place) {
        double z = place / QUARTER - 2;
        double value =
                centre + reach * (Math.abs(z) <= 1 ? z : Math.copySign(Math.exp((Math.abs(z) - 1) * LOG_REACH), z));
        return Math.max(least, Math.min(most, value));
    }

    /** The values so far, with their moments, which the caller sums in a fixed order. */
    public Distribution distribution(double mean, double sigma) {
        long[] before = new long[counts.length + 1];
        for (int i = 0; i < counts.length; i++) {
            before[i + 1] = before[i] + counts[i];
        }
        double total = (double) before[counts.length];
        DoubleUnaryOperator shareBefore = place -> (before[(int) place] + place % 1 * counts[(int) place]) / total;
        return new Distribution() {
            @Override
            public double mean() {
                return mean;
            }

            @Override
            public double sigma() {
                return sigma;
            }

            @Override
            public double below(double x) {
                return x <= least ? 0 : x > most ? 1 : shareBefore.applyAsDouble(place(x));
            }

            @Override
            public double above(double x) {
                return x >= most ? 0 : 1 - below(x);
            }

            @Override
            public double lowerLimit(double tail) {
                return valueAt(
                        Bisection.root(place -> shareBefore.applyAsDouble(place) - tail, 0, counts.length - 1.0));
            }

            @Override
            public double upperLimit(double tail) {
                return lowerLimit(1 - tail);
            }
        };
    }
}
