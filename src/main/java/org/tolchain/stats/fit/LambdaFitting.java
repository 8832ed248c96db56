package org.tolchain.stats.fit;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.tolchain.stats.LambdaCurve;
import org.tolchain.stats.Moments;
import org.tolchain.stats.Sample;
import org.tolchain.stats.Shape;

/** Finds lambda distributions: four parameters by moments, five by least squares on the quantiles. */
final class LambdaFitting {
    private static final List<Double> STARTS = List.of(0.02, 0.15, 0.5, 1.2, 4.0, 15.0);
    private static final double LEAST_EXPONENT = -0.15;
    private static final double GREATEST_EXPONENT = 60;
    private static final int MOST_QUANTILES = 400;

    private LambdaFitting() {}

    /** Every valid solution that Newton's method reaches from a grid of starts. There are often several. */
    static List<Shape.Lambda> byMoments(Moments target) {
        Map<List<Long>, Shape.Lambda> found = new LinkedHashMap<>();
        Stream.concat(
                        STARTS.stream().flatMap(p -> STARTS.stream().map(q -> new double[] {p, q})),
                        Stream.of(-0.02, -0.09)
                                .flatMap(p -> Stream.of(-0.02, -0.09).map(q -> new double[] {p, q})))
                .flatMap(start -> solve(target, start[0], start[1]).stream())
                .forEach(unit -> {
                    Moments own = unit.moments();
                    double scale = target.sigma() / own.sigma();
                    List<Double> numbers =
                            List.of(target.mean() - scale * own.mean(), 1 / (scale * unit.b()), unit.p(), unit.q());
                    if (LambdaCurve.of(numbers).isValid()) {
                        found.putIfAbsent(
                                List.of(Math.round(1e4 * unit.p()), Math.round(1e4 * unit.q())),
                                new Shape.Lambda(numbers));
                    }
                });
        return List.copyOf(found.values());
    }

    /** With negative exponents the curve rises only if turned over. */
    private static LambdaCurve unit(double p, double q) {
        return new LambdaCurve(0, p + q < 0 ? -1 : 1, p, p + q < 0 ? -1 : 1, q);
    }

    private static double[] miss(Moments target, double p, double q) {
        Moments own = unit(p, q).moments();
        return new double[] {own.skewness() - target.skewness(), own.kurtosis() - target.kurtosis()};
    }

    private static Optional<LambdaCurve> solve(Moments target, double startP, double startQ) {
        double p = startP;
        double q = startQ;
        for (int round = 0;
                round < 40 && Math.min(p, q) > LEAST_EXPONENT && Math.max(p, q) < GREATEST_EXPONENT;
                round++) {
            double[] f = miss(target, p, q);
            if (Math.hypot(f[0], f[1]) < 1e-8) {
                return Optional.of(unit(p, q));
            }
            double step = 1e-6 * (Math.abs(p) + Math.abs(q));
            double[] byP = miss(target, p + step, q);
            double[] byQ = miss(target, p, q + step);
            double determinant = (byP[0] - f[0]) * (byQ[1] - f[1]) - (byQ[0] - f[0]) * (byP[1] - f[1]);
            double dp = step * (f[1] * (byQ[0] - f[0]) - f[0] * (byQ[1] - f[1])) / determinant;
            double dq = step * (f[0] * (byP[1] - f[1]) - f[1] * (byP[0] - f[0])) / determinant;
            double damping = Math.min(1, 0.4 * Math.hypot(p, q) / Math.hypot(dp, dq));
            p += damping * dp;
            q += damping * dq;
        }
        return Optional.empty();
    }

    private record Attempt(LambdaCurve curve, double error) {}

    /** For given exponents the other three numbers are linear, so only the exponents are searched. */
    static Optional<Shape.Lambda> byQuantiles(Sample sample) {
        int count = Math.min(MOST_QUANTILES, sample.size());
        double[] y =
                IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
        double[] x = Arrays.stream(y)
                .map(share -> sample.value((int) (share * sample.size())))
                .toArray();
        List<Double> starts = Stream.concat(Stream.of(-0.08), STARTS.stream()).toList();
        Attempt best = starts.stream()
                .flatMap(p -> starts.stream().map(q -> regress(y, x, p, q)))
                .filter(start -> Double.isFinite(start.error()))
                .sorted(comparingDouble(Attempt::error))
                .limit(4)
                .map(start -> refined(y, x, start.curve()))
                .min(comparingDouble(Attempt::error))
                .orElse(null);
        return Optional.ofNullable(best)
                .map(Attempt::curve)
                .map(curve -> new Shape.Lambda(List.of(curve.a(), curve.b(), curve.p(), curve.c(), curve.q())));
    }

    private static Attempt refined(double[] y, double[] x, LambdaCurve start) {
        double[] found = new SimplexOptimizer(new SimplePointChecker<>(1e-5, 1e-7, 150))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {start.p(), start.q()}),
                        new NelderMeadSimplex(new double[] {0.3 * start.p(), 0.3 * start.q()}),
                        new ObjectiveFunction(at -> regress(y, x, at[0], at[1]).error()))
                .getPoint();
        return regress(y, x, found[0], found[1]);
    }

    private static Attempt regress(double[] y, double[] x, double p, double q) {
        double[] u = Arrays.stream(y).map(share -> Math.pow(share, p)).toArray();
        double[] v = Arrays.stream(y).map(share -> -Math.pow(1 - share, q)).toArray();
        double determinant = product(u, u) * product(v, v) - product(u, v) * product(u, v);
        double b = (product(u, x) * product(v, v) - product(v, x) * product(u, v)) / determinant;
        double c = (product(v, x) * product(u, u) - product(u, x) * product(u, v)) / determinant;
        LambdaCurve curve = new LambdaCurve(mean(x) - b * mean(u) - c * mean(v), b, p, c, q);
        boolean sound = DoubleStream.of(p, q)
                        .allMatch(exponent ->
                                exponent > LEAST_EXPONENT && exponent < GREATEST_EXPONENT && Math.abs(exponent) > 1e-3)
                && curve.isValid();
        return new Attempt(
                curve,
                sound
                        ? IntStream.range(0, x.length)
                                .mapToDouble(i -> Math.pow(curve.a() + b * u[i] + c * v[i] - x[i], 2))
                                .sum()
                        : Double.POSITIVE_INFINITY);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double product(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        return IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - meanA) * (b[i] - meanB))
                .sum();
    }
}
