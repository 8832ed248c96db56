package org.tolchain.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;

/**
 * Sizes measured on the same parts, smoothed by the Epanechnikov kernel in k dimensions on whitened data, with
 * h = (8(k + 4)(2√π)ᵏ/(cₖ·n))^(1/(k+4)). Any weighted sum of them is then the row sums plus one beta, so no grid is needed.
 */
public final class Joint {
    private static final int MOST_SIZES = 50;

    private final List<List<Double>> rows;
    private final int size;
    private final double bandwidth;
    private final double inflation;
    private final List<Moments> moments;
    private final double[][] scores;
    private final double[][] correlations;
    private final CorrelationMatrix matrix;

    private final String part;

    public Joint(List<List<Double>> rows) {
        this(rows, "");
    }

    /** The same measurements for another part of the kind, whose sizes are drawn apart from this one's. */
    public Joint forPart(String other) {
        return other.equals(part) ? this : new Joint(rows, other);
    }

    private Joint(List<List<Double>> rows, String part) {
        this.part = part;
        size = rows.isEmpty() ? 0 : rows.get(0).size();
        BadInput.unless(
                size >= 2 && size <= MOST_SIZES && rows.stream().allMatch(row -> row.size() == size),
                "sizes measured together are 2 to 50, with a value for each in every row");
        this.rows = rows.stream().map(List::copyOf).toList();
        int n = rows.size();
        double ball = Math.pow(Math.PI, size / 2.0) / Gamma.gamma(size / 2.0 + 1);
        bandwidth = Math.pow(8 * (size + 4) * Math.pow(2 * Math.sqrt(Math.PI), size) / (ball * n), 1.0 / (size + 4));
        inflation = Math.sqrt((n - 1.0) / n + bandwidth * bandwidth / (size + 4));
        moments = IntStream.range(0, size)
                .mapToObj(j -> Sample.of(column(j)).moments())
                .toList();
        scores = rows.stream()
                .map(row -> IntStream.range(0, size)
                        .mapToDouble(j -> (row.get(j) - moments.get(j).mean())
                                / moments.get(j).sigma())
                        .toArray())
                .toArray(double[][]::new);
        correlations = new double[size][size];
        List<CorrelationMatrix.Pair> pairs = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                for (double[] score : scores) {
                    correlations[i][j] += score[i] * score[j] / (n - 1);
                }
                pairs.add(new CorrelationMatrix.Pair(i, j, correlation(i, j)));
            }
        }
        matrix = CorrelationMatrix.of(pairs).orElseThrow();
    }

    public List<List<Double>> rows() {
        return rows;
    }

    public int size() {
        return size;
    }

    public double[] column(int index) {
        return rows.stream().mapToDouble(row -> row.get(index)).toArray();
    }

    public double correlation(int i, int j) {
        return Math.max(-1, Math.min(1, correlations[Math.max(i, j)][Math.min(i, j)]));
    }

    /** One size's mean and σ under the kernel. Its shape comes in only through {@link #sum} and {@link #draw}. */
    Spread marginal(int index) {
        return Spread.normal(moments.get(index).mean(), moments.get(index).sigma() * inflation);
    }

    /** Σ weight·(a size's deviation in its own σ), as two independent parts. */
    public List<Spread> sum(double[] weights) {
        double[] sums = Arrays.stream(scores)
                .mapToDouble(score -> IntStream.range(0, size)
                                .mapToDouble(j -> weights[j] * score[j])
                                .sum()
                        / inflation)
                .toArray();
        double sigma = Math.sqrt(Arrays.stream(sums).map(sum -> sum * sum).sum() / (sums.length - 1));
        return List.of(
                PointMasses.spread(sums, 0),
                new Shape.Beta((size + 3) / 2.0, (size + 3) / 2.0).on(Interval.around(0, bandwidth * sigma)));
    }

    /** One part's deviations, each in its own σ. The first k coordinates of a point on a sphere in k + 4 dimensions are Epanechnikov's. */
    void draw(SplittableRandom random, DoubleSupplier normal, double[] deviations) {
        double[] point = new double[size + 4];
        double squares = 0;
        for (int j = 0; j < point.length; j++) {
            point[j] = normal.getAsDouble();
            squares += point[j] * point[j];
        }
        double[] row = scores[random.nextInt(scores.length)];
        for (int i = 0; i < size; i++) {
            double blur = 0;
            for (int j = 0; j < size; j++) {
                blur += matrix.factor(i, j) * point[j];
            }
            deviations[i] = (row[i] + bandwidth * blur / Math.sqrt(squares)) / inflation;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Joint joint && part.equals(joint.part) && rows.equals(joint.rows);
    }

    @Override
    public int hashCode() {
        return moments.hashCode();
    }
}
