package org.tolchain.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Measured values as a body: equal masses on 0..1. It has no density; the kernel beside it smooths it. */
final class PointMasses implements Body {
    private final double[] places;
    private final double mean;
    private final double variance;

    private PointMasses(double[] places) {
        this.places = places;
        double centre = Arrays.stream(places).average().orElse(0);
        mean = centre;
        variance = Arrays.stream(places)
                .map(u -> (u - centre) * (u - centre))
                .average()
                .orElse(0);
    }

    static Spread spread(double[] values, double noise) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double width = range.getMax() - range.getMin();
        return width == 0
                ? Spread.normal(range.getMin(), noise)
                : new Spread(
                        range.getMin(),
                        width,
                        new PointMasses(Arrays.stream(values)
                                .map(x -> (x - range.getMin()) / width)
                                .toArray()),
                        noise);
    }

    DoubleStream places() {
        return Arrays.stream(places);
    }

    double draw(SplittableRandom random) {
        return places[random.nextInt(places.length)];
    }

    @Override
    public double density(double u) {
        throw new IllegalStateException("atoms are deposited, not integrated");
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public Body mirrored() {
        return new PointMasses(places().map(u -> 1 - u).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointMasses atoms && Arrays.equals(places, atoms.places);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(places);
    }
}
