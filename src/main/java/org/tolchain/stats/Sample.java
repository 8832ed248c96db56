package org.tolchain.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;

/** Measured values, sorted. σ divides by n − 1; skewness and kurtosis by n; quantiles interpolate linearly. */
public final class Sample {
    public static final int MOST_VALUES = 2_000_000;
    private static final int LEAST_VALUES = 5;

    private final double[] sorted;
    private final Moments moments;

    private Sample(double[] sorted) {
        this.sorted = sorted;
        Moments own = Moments.of(sorted, i -> 1);
        moments = new Moments(
                own.mean(),
                own.sigma() * Math.sqrt(sorted.length / (sorted.length - 1.0)),
                own.skewness(),
                own.kurtosis());
    }

    public static Sample of(double[] values) {
        BadInput.unless(
                values.length >= LEAST_VALUES && values.length <= MOST_VALUES,
                "from 5 to 2,000,000 values are needed, and there are " + values.length);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        BadInput.unless(
                sorted[0] < sorted[sorted.length - 1], "all the values are the same, so there is no spread to fit");
        return new Sample(sorted);
    }

    public int size() {
        return sorted.length;
    }

    public double value(int rank) {
        return sorted[rank];
    }

    public Moments moments() {
        return moments;
    }

    public Interval range() {
        return new Interval(sorted[0], sorted[sorted.length - 1]);
    }

    public List<Double> values() {
        return Arrays.stream(sorted).boxed().toList();
    }

    public double quantile(double share) {
        double place = share * (sorted.length - 1);
        int rank = Math.min((int) place, sorted.length - 2);
        return sorted[rank] + (place - rank) * (sorted[rank + 1] - sorted[rank]);
    }

    /** How many values are at most this. */
    public int countUpTo(double x) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Silverman's h = 0.9·min(σ, IQR/1.34)·n^−0.2; by σ alone if over half the values are one and the same. */
    public double bandwidth() {
        double quartiles = (quantile(0.75) - quantile(0.25)) / 1.34;
        return 0.9
                * (quartiles > 0 ? Math.min(moments.sigma(), quartiles) : moments.sigma())
                * Math.pow(sorted.length, -0.2);
    }

    /** The Gaussian kernel estimate. */
    public Spread kernel() {
        return PointMasses.spread(sorted, bandwidth());
    }

    /** Says so if fewer than one value would be expected beyond each limit. */
    public static Optional<String> tooFew(int values, double tail) {
        return values * tail >= 1
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%,d values cannot vouch for a tail of %s ppm, which takes about %,.0f; beyond the data, the shape is an assumption.",
                        values,
                        Decimals.ppm(tail),
                        Math.ceil(1 / tail)));
    }
}
