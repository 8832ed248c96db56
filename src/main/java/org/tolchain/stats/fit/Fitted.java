package org.tolchain.stats.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.tolchain.size.Interval;
import org.tolchain.stats.Distribution;
import org.tolchain.stats.Moments;
import org.tolchain.stats.Sample;
import org.tolchain.stats.Shape;

/**
 * One shape fitted to a sample.
 *
 * @param ks the Kolmogorov–Smirnov distance
 * @param chiSquareP the chance of so large a chi-square if the shape were true; NaN with too few classes
 */
public record Fitted(
        Shape shape, Distribution distribution, Moments moments, double ks, double chiSquare, double chiSquareP) {
    private static final int MOST_POINTS = 5000;

    /** Grouped values stand for whole classes, so they are judged at the classes' borders. */
    static Fitted of(
            Shape shape, Distribution distribution, Moments moments, Sample sample, int parameters, boolean grouped) {
        int n = sample.size();
        double ks = 0;
        for (int rank = 0; rank < n; rank = Math.max(rank + n / MOST_POINTS, sample.countUpTo(sample.value(rank)))) {
            double x = sample.value(rank);
            int upTo = sample.countUpTo(x);
            double below = distribution.below(grouped && upTo < n ? (x + sample.value(upTo)) / 2 : x);
            ks = grouped && upTo == n
                    ? ks
                    : Math.max(
                            ks,
                            Math.max(
                                    Math.abs(upTo / (double) n - below),
                                    grouped ? 0 : Math.abs(below - sample.countUpTo(Math.nextDown(x)) / (double) n)));
        }
        // Classes of about equal counts, parted between unequal values so that rounded readings fall whole.
        int wanted = (int) Math.max(2, Math.min(n / 5.0, Math.min(50, 2 * Math.pow(n, 0.4))));
        int[] ends = IntStream.rangeClosed(1, wanted)
                .map(i -> sample.countUpTo(sample.value((int) ((long) i * n / wanted) - 1)))
                .distinct()
                .toArray();
        double chiSquare = 0;
        double before = 0;
        for (int i = 0; i < ends.length; i++) {
            double share =
                    ends[i] == n ? 1 : distribution.below((sample.value(ends[i] - 1) + sample.value(ends[i])) / 2);
            double expected = Math.max(1e-9, n * (share - before));
            chiSquare += Math.pow(ends[i] - (i == 0 ? 0 : ends[i - 1]) - expected, 2) / expected;
            before = share;
        }
        int freedom = ends.length - 1 - parameters;
        return new Fitted(
                shape,
                distribution,
                moments,
                ks,
                chiSquare,
                freedom < 1 ? Double.NaN : chiSquare > 1e4 ? 0 : Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2));
    }

    public Interval limits(double tail) {
        return new Interval(distribution.lowerLimit(tail), distribution.upperLimit(tail));
    }
}
