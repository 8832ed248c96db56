package org.tolchain.rotor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.tolchain.stats.Gaussian;

/**
 * The best build of two or three stages. With a, b, c the sizes of the terms, it is within x when c lies within x of
 * |a − b| or of a + b. The widest term c is taken in closed form, and the others by Gauss's rule between the corners.
 */
final class FlipQuadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
    private static final int REACH = 8;
    private static final int STEPS = 64;
    private static final double[] TAIL = IntStream.rangeClosed(0, 12 * STEPS)
            .mapToDouble(i -> 2 * Gaussian.tail((double) i / STEPS))
            .toArray();
    private static final double[] SLOPE = IntStream.rangeClosed(0, 12 * STEPS)
            .mapToDouble(i -> -density((double) i / STEPS) / STEPS)
            .toArray();

    private final double first;
    private final double second;
    private final double widest;

    /** The σ are in rising order. */
    FlipQuadrature(double[] sigmas) {
        first = sigmas.length == 3 ? sigmas[0] : 0;
        second = sigmas[sigmas.length - 2];
        widest = sigmas[sigmas.length - 1];
    }

    Eccentricity eccentricity() {
        double[] corners = {0.03 * widest, 0.15 * widest, 0.6 * widest};
        Map<Double, Double> known = new HashMap<>();
        double mean = integral(x -> known.computeIfAbsent(x, this::beyond), widest, corners);
        double square = integral(x -> 2 * x * known.computeIfAbsent(x, this::beyond), widest, corners);
        double upper = new org.apache.commons.math3.analysis.solvers.BrentSolver(1e-8 * widest)
                .solve(100, x -> Math.log(beyond(x) / Eccentricity.OUTSIDE), 0, 4 * widest);
        return new Eccentricity("quadrature", Math.sqrt(square), mean, upper, this::beyond);
    }

    double beyond(double x) {
        return average(
                a -> average(
                        b -> {
                            double apart = Math.abs(a - b);
                            return 1
                                    - tail(apart - x)
                                    + Math.max(0, tail(apart + x) - tail(a + b - x))
                                    + tail(a + b + x);
                        },
                        second,
                        a,
                        a - x,
                        a + x,
                        x),
                first,
                x / 2,
                x);
    }

    /** P(c > z), by Hermite's cubic in a table: the library's erfc would take nine tenths of the time. */
    private double tail(double z) {
        double place = Math.max(0, z / widest * STEPS);
        int i = (int) Math.min(place, TAIL.length);
        if (i >= TAIL.length - 1) {
            return 0;
        }
        double t = place - i;
        double rise = TAIL[i + 1] - TAIL[i];
        return TAIL[i]
                + t
                        * (SLOPE[i]
                                + t
                                        * (3 * rise
                                                - 2 * SLOPE[i]
                                                - SLOPE[i + 1]
                                                + t * (SLOPE[i] + SLOPE[i + 1] - 2 * rise)));
    }

    private static double density(double z) {
        return Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2);
    }

    private static double average(DoubleUnaryOperator f, double sigma, double... corners) {
        return sigma == 0
                ? f.applyAsDouble(0)
                : integral(v -> f.applyAsDouble(v) * density(v / sigma) / sigma, sigma, corners);
    }

    private static double integral(DoubleUnaryOperator f, double sigma, double... corners) {
        double[] cuts = Arrays.copyOf(corners, corners.length + 4);
        System.arraycopy(new double[] {0, 2 * sigma, 4.5 * sigma, REACH * sigma}, 0, cuts, corners.length, 4);
        Arrays.sort(cuts);
        double sum = 0;
        for (int i = 1; i < cuts.length && cuts[i] <= REACH * sigma; i++) {
            double half = (cuts[i] - cuts[i - 1]) / 2;
            for (int node = 0; cuts[i - 1] >= 0 && half > 0 && node < RULE.getNumberOfPoints(); node++) {
                sum += half * RULE.getWeight(node) * f.applyAsDouble(cuts[i - 1] + half * (1 + RULE.getPoint(node)));
            }
        }
        return sum;
    }
}
