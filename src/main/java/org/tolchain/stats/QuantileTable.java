package org.tolchain.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws from a body by table. The table is spaced as a double is, 32 entries to each halving of the tail, so one in
 * a billion is drawn as truly as one in ten and the index is the top bits of the probability.
 */
final class QuantileTable {
    private static final int CELL_BITS = 5;
    private static final int OCTAVES = 42;
    private static final int SHIFT = 52 - CELL_BITS;
    private static final int HALF = (OCTAVES << CELL_BITS) + 2;
    private static final long LEAST = Double.doubleToRawLongBits(Math.scalb(0.5, -OCTAVES));
    private static final double END = 1e-13;

    private final double[] quantiles = new double[2 * HALF];

    QuantileTable(Body body) {
        fill(body, 0);
        fill(body.mirrored(), HALF);
        for (int i = HALF; i < quantiles.length; i++) {
            quantiles[i] = 1 - quantiles[i];
        }
    }

    /** A value on 0..1 for 64 random bits. */
    double draw(long bits) {
        long tail = Math.max(0, Double.doubleToRawLongBits((bits >>> 11) * 0x1p-54) - LEAST);
        int cell = (int) (tail >>> SHIFT) + ((int) bits & 1) * HALF;
        double within = (tail & ((1L << SHIFT) - 1)) * (1.0 / (1L << SHIFT));
        return quantiles[cell] + within * (quantiles[cell + 1] - quantiles[cell]);
    }

    /** Integrates the density upward, and inverts each step as a power law. */
    private void fill(Body body, int start) {
        if (body instanceof LambdaCurve.Scaled curve) {
            IntStream.range(0, HALF).forEach(cell -> quantiles[start + cell] = curve.quantile(probability(cell)));
            return;
        }
        double widest = (1 - body.floor() - body.mirrored().floor()) / 512;
        double u = Math.max(END, body.floor());
        double mass = body.floor() > END
                ? Double.MIN_NORMAL
                : Math.max(Double.MIN_NORMAL, body.density(u) * u / body.power());
        int cell = 0;
        while (cell < HALF && probability(cell) <= mass) {
            quantiles[start + cell++] = 0;
        }
        while (cell < HALF && u < 1 - END) {
            double step = Math.min(widest, Math.min(u, 1 - u) / 16);
            double offset = step / Math.sqrt(12);
            double next = mass + step / 2 * (body.density(u + step / 2 - offset) + body.density(u + step / 2 + offset));
            for (; cell < HALF && probability(cell) <= next; cell++) {
                quantiles[start + cell] =
                        u * Math.pow(1 + step / u, Math.log(probability(cell) / mass) / Math.log(next / mass));
            }
            u += step;
            mass = next;
        }
        Arrays.fill(quantiles, start + cell, start + HALF, 1);
    }

    private static double probability(int cell) {
        return Double.longBitsToDouble(LEAST + ((long) cell << SHIFT));
    }
}
