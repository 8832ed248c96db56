package org.tolchain.stats;

import java.util.Optional;
import org.apache.commons.math3.special.Beta;

/** beta(α, β) stretched over lower..upper. */
public record ScaledBeta(double alpha, double beta, double lower, double upper) implements Distribution {
    /** With u the mean's place in the range and k = u(1 − u)·(range/σ)² − 1, α = uk and β = (1 − u)k. Empty if k ≤ 0. */
    public static Optional<ScaledBeta> byMoments(double lower, double upper, double mean, double sigma) {
        double u = (mean - lower) / (upper - lower);
        double k = u * (1 - u) * Math.pow((upper - lower) / sigma, 2) - 1;
        return k > 0 && Double.isFinite(k)
                ? Optional.of(new ScaledBeta(u * k, (1 - u) * k, lower, upper))
                : Optional.empty();
    }

    @Override
    public double mean() {
        return lower + range() * alpha / (alpha + beta);
    }

    @Override
    public double sigma() {
        return range() * Math.sqrt(alpha * beta / (alpha + beta + 1)) / (alpha + beta);
    }

    @Override
    public double below(double x) {
        return cdf((x - lower) / range(), alpha, beta);
    }

    @Override
    public double above(double x) {
        return cdf((upper - x) / range(), beta, alpha);
    }

    @Override
    public double lowerLimit(double tail) {
        return lower + range() * Bisection.root(u -> cdf(u, alpha, beta) - tail, 0, 1);
    }

    @Override
    public double upperLimit(double tail) {
        return upper - range() * Bisection.root(u -> cdf(u, beta, alpha) - tail, 0, 1);
    }

    private double range() {
        return upper - lower;
    }

    private static double cdf(double u, double a, double b) {
        return u <= 0 ? 0 : u >= 1 ? 1 : Beta.regularizedBeta(u, a, b);
    }
}
