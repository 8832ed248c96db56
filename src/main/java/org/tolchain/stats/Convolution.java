package org.tolchain.stats;

import java.util.ArrayList;
import java.util.List;

/** The distribution of a sum of independent spreads. All normal parts are first merged in closed form. */
public final class Convolution implements Distribution {
    private final double mean;
    private final double sigma;
    private final double floor;
    private final double ceiling;
    private final double rounding;
    private final Tail low;
    private final Tail high;

    private Convolution(List<Spread> spreads, double mean, double sigma) {
        this.mean = mean;
        this.sigma = sigma;
        List<Term> terms = new ArrayList<>();
        double start = 0;
        double noise = 0;
        double magnitude = 0;
        for (Spread spread : spreads) {
            start += spread.offset();
            noise = Math.hypot(noise, spread.noise());
            magnitude += Math.abs(spread.offset()) + spread.width();
            if (!spread.isNormal()) {
                terms.add(Term.of(spread.body(), spread.width()));
            }
        }
        if (noise > 0) {
            start -= Densities.NORMAL_REACH * noise;
            terms.add(Term.of(Densities.Bell.cutAt(Densities.NORMAL_REACH), 2 * Densities.NORMAL_REACH * noise));
        }
        floor = start
                + terms.stream()
                        .mapToDouble(term -> term.floor() * term.width())
                        .sum();
        ceiling = floor + terms.stream().mapToDouble(Term::span).sum();
        rounding = 8 * Math.ulp(magnitude);
        low = Tail.of(terms);
        high = low.mirrored();
    }

    public static Distribution of(List<Spread> spreads) {
        double mean = spreads.stream().mapToDouble(Spread::mean).sum();
        double sigma = Math.sqrt(spreads.stream().mapToDouble(Spread::variance).sum());
        return spreads.stream().allMatch(Spread::isNormal)
                ? new Gaussian(mean, sigma)
                : new Convolution(spreads, mean, sigma);
    }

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
        return x > mean ? 1 - above(x) : share(low, x - floor);
    }

    @Override
    public double above(double x) {
        return x <= mean ? 1 - below(x) : share(high, ceiling - x);
    }

    /** A limit set exactly on the worst case must give zero, whichever way the sums rounded. */
    private double share(Tail tail, double depth) {
        return depth <= rounding ? 0 : tail.below(depth);
    }

    @Override
    public double lowerLimit(double tail) {
        return tail <= share(low, mean - floor) ? floor + low.limit(tail) : ceiling - high.limit(1 - tail);
    }

    @Override
    public double upperLimit(double tail) {
        return tail <= share(high, ceiling - mean) ? ceiling - high.limit(tail) : floor + low.limit(1 - tail);
    }
}
