package org.tolchain.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A density known at evenly spaced places on 0..1, and straight between them. */
public final class TabulatedDensity implements Body {
    private final double[] heights;
    private final double mean;
    private final double variance;

    /** The heights may be on any scale. */
    public TabulatedDensity(double[] given) {
        double step = 1.0 / (given.length - 1);
        double[] weights = given.clone();
        weights[0] /= 2;
        weights[given.length - 1] /= 2;
        Moments moments = Moments.of(
                IntStream.range(0, given.length).mapToDouble(i -> i * step).toArray(), i -> weights[i]);
        double area = step * Arrays.stream(weights).sum();
        heights = Arrays.stream(given).map(height -> height / area).toArray();
        mean = moments.mean();
        variance = moments.sigma() * moments.sigma();
    }

    private TabulatedDensity(double[] heights, double mean, double variance) {
        this.heights = heights;
        this.mean = mean;
        this.variance = variance;
    }

    @Override
    public double density(double u) {
        double place = u * (heights.length - 1);
        int i = Math.max(0, Math.min(heights.length - 2, (int) place));
        return heights[i] + (place - i) * (heights[i + 1] - heights[i]);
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
        double[] reversed = new double[heights.length];
        Arrays.setAll(reversed, i -> heights[heights.length - 1 - i]);
        return new TabulatedDensity(reversed, 1 - mean, variance);
    }
}
