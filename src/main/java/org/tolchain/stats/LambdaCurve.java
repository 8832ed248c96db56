package org.tolchain.stats;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The generalised lambda distribution, by its quantile function Q(y) = a + b·y^p − c·(1 − y)^q. Each tail is cut at
 * 1e-13, which gives an unbounded one a range.
 */
public record LambdaCurve(double a, double b, double p, double c, double q) implements Distribution {
    static final double CUT = 1e-13;

    // Even steps in the logit of y, on which the trapezoid rule is exact to rounding.
    private static final double[] LOG_Y = IntStream.rangeClosed(-119, 119)
            .mapToDouble(i -> -Math.log1p(Math.exp(-i / 4.0)))
            .toArray();
    private static final double[] WEIGHT = IntStream.range(0, LOG_Y.length)
            .mapToDouble(i -> Math.exp(LOG_Y[i] + LOG_Y[LOG_Y.length - 1 - i]) / 4)
            .toArray();

    /** From λ₁ + (y^λ₃ − (1 − y)^λ₄)/λ₂, or with five numbers λ₁ + λ₂·y^λ₃ − λ₄·(1 − y)^λ₅. */
    public static LambdaCurve of(List<Double> l) {
        return l.size() == 4
                ? new LambdaCurve(l.get(0), 1 / l.get(1), l.get(2), 1 / l.get(1), l.get(3))
                : new LambdaCurve(l.get(0), l.get(1), l.get(2), l.get(3), l.get(4));
    }

    private double[] values() {
        return IntStream.range(0, LOG_Y.length)
                .mapToDouble(i -> a + b * Math.exp(p * LOG_Y[i]) - c * Math.exp(q * LOG_Y[LOG_Y.length - 1 - i]))
                .toArray();
    }

    /** True if Q rises throughout and the tails are light enough to have a variance. */
    public boolean isValid() {
        boolean rises = IntStream.range(0, LOG_Y.length)
                .allMatch(i ->
                        b * p * Math.exp((p - 1) * LOG_Y[i]) + c * q * Math.exp((q - 1) * LOG_Y[LOG_Y.length - 1 - i])
                                >= 0);
        return rises
                && p > -0.25
                && q > -0.25
                && upperLimit(0) > lowerLimit(0)
                && Double.isFinite(upperLimit(0) - lowerLimit(0));
    }

    public Moments moments() {
        return Moments.of(values(), i -> WEIGHT[i]);
    }

    @Override
    public double mean() {
        return moments().mean();
    }

    @Override
    public double sigma() {
        return moments().sigma();
    }

    @Override
    public double lowerLimit(double tail) {
        return a + b * Math.pow(Math.max(CUT, tail), p) - c * Math.pow(1 - Math.max(CUT, tail), q);
    }

    @Override
    public double upperLimit(double tail) {
        return -mirrored().lowerLimit(tail);
    }

    @Override
    public double below(double x) {
        return x <= lowerLimit(0) ? 0 : x >= upperLimit(0) ? 1 : Bisection.root(y -> lowerLimit(y) - x, 0, 1);
    }

    @Override
    public double above(double x) {
        return mirrored().below(-x);
    }

    private LambdaCurve mirrored() {
        return new LambdaCurve(-a, c, q, b, p);
    }

    Spread spread() {
        return new Spread(
                lowerLimit(0),
                upperLimit(0) - lowerLimit(0),
                new Scaled(this, lowerLimit(0), upperLimit(0) - lowerLimit(0)),
                0);
    }

    /** The curve as a body on 0..1. */
    record Scaled(LambdaCurve curve, double start, double width) implements Body {
        double quantile(double y) {
            return Math.max(0, (curve.lowerLimit(y) - start) / width);
        }

        double slope(double y) {
            return (curve.b * curve.p * Math.pow(y, curve.p - 1) + curve.c * curve.q * Math.pow(1 - y, curve.q - 1))
                    / width;
        }

        @Override
        public double density(double u) {
            return 1 / slope(curve.below(start + u * width));
        }

        @Override
        public double mean() {
            return (curve.mean() - start) / width;
        }

        @Override
        public double variance() {
            return Math.pow(curve.sigma() / width, 2);
        }

        @Override
        public Scaled mirrored() {
            return new Scaled(curve.mirrored(), -(start + width), width);
        }
    }
}
