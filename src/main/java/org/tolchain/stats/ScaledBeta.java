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
        return lower + range() * quantile(tail, alpha, beta);
    }

    @Override
    public double upperLimit(double tail) {
        return upper - range() * quantile(tail, beta, alpha);
    }

    private double range() {
        return upper - lower;
    }

    private static double cdf(double u, double a, double b) {
        return u <= 0 ? 0 : u >= 1 ? 1 : Beta.regularizedBeta(u, a, b);
    }

    /** Newton's method on the logarithm of the tail, which takes a tenth of the steps of bisection where it settles. */
    private static double quantile(double tail, double a, double b) {
        double sigma = Math.sqrt(a * b / (a + b + 1)) / (a + b);
        double scale = Beta.logBeta(a, b);
        double u = a / (a + b) - 3 * sigma;
        for (int i = 0; i < 10 && u > 0 && u < 1; i++) {
            double below = cdf(u, a, b);
            double step =
                    Math.log(below / tail) * below / Math.exp((a - 1) * Math.log(u) + (b - 1) * Math.log1p(-u) - scale);
            u -= step;
            if (Math.abs(step) < 1e-8 * sigma && Math.abs(below / tail - 1) < 1e-6) {
                return u;
            }
        }
        return Bisection.root(x -> cdf(x, a, b) - tail, 0, 1);
    }
}
