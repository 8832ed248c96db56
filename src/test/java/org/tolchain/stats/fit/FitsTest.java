package org.tolchain.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Measurements;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.process.Machining;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stats.Convolution;
import org.tolchain.stats.Distribution;
import org.tolchain.stats.Joint;
import org.tolchain.stats.Moments;
import org.tolchain.stats.Sample;
import org.tolchain.stats.Shape;

class FitsTest {
    private static Fitted fit(Sample sample, String type) {
        return Fits.of(sample, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0.00135).ranked().stream()
                .filter(fit -> fit.shape().type().equals(type))
                .findFirst()
                .orElseThrow();
    }

    private static double distance(Distribution estimate, RealDistribution truth, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> truth.inverseCumulativeProbability((i + 0.5) / points))
                .map(x -> Math.abs(estimate.below(x) - truth.cumulativeProbability(x)))
                .max()
                .orElseThrow();
    }

    /** Kharoufeh and Chandra's table 1: five samples of 100 from each population, at 151 points, within 0.111. */
    @Test
    void theKernelRepeatsThePapersPopulations() {
        Random random = new Random(1);
        for (RealDistribution population : List.of(
                new NormalDistribution(75, Math.sqrt(69.44)),
                new TriangularDistribution(50, 75, 100),
                new UniformRealDistribution(50, 100))) {
            for (int sample = 0; sample < 5; sample++) {
                assertThat(distance(
                                fit(
                                                Sample.of(random.doubles(100)
                                                        .map(population::inverseCumulativeProbability)
                                                        .toArray()),
                                                "kernel")
                                        .distribution(),
                                population,
                                151))
                        .isLessThan(0.111);
            }
        }
    }

    /** Their table 5: 50 pairs of normals with mean 75 and σ 10, at 50 points, within 0.192. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.707, 0.948, 0.995})
    void sizesMeasuredTogetherRepeatThePapersCorrelations(double rho) {
        Random random = new Random(2);
        Joint joint = new Joint(Stream.generate(random::nextGaussian)
                .limit(50)
                .map(z -> List.of(75 + 10 * z, 75 + 10 * (rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian())))
                .toList());
        Document document = Documents.of(
                        "'dimensions': [{'id': 'A', 'value': '75 ±30'}, {'id': 'B', 'value': '75 ±30'}], 'stacks': [{'id': 's', 'links': [{'dimension': 'A'}, {'dimension': 'B'}]}]")
                .with(new Measurements(List.of("A", "B"), joint));
        Estimate exact = Documents.estimate(DocumentJson.read(DocumentJson.write(document)), "exact");
        assertThat(distance(exact.distribution(), new NormalDistribution(150, 10 * Math.sqrt(2 + 2 * rho)), 50))
                .isLessThan(0.192);
        Documents.assertLimits(
                Documents.estimate(document, "monte-carlo").limits(),
                exact.limits().lower(),
                exact.limits().upper(),
                0.03 * exact.distribution().sigma());
    }

    @Property(seed = "10", tries = 8)
    void aFittedLambdasQuantileFunctionIntegratesToTheDatasMoments(@ForAll long seed) {
        Random random = new Random(seed);
        Sample sample = Sample.of(DoubleStream.generate(() ->
                        10 + 0.01 * (random.nextGaussian() + 3 * Math.pow(random.nextDouble(), 3)))
                .limit(500)
                .toArray());
        List<Double> l = fit(sample, "lambda").shape().numbers();
        double[] z = IntStream.range(0, 400_000)
                .mapToDouble(i -> (i + 0.5) / 400_000)
                .map(y -> (l.get(0)
                                + (Math.pow(y, l.get(2)) - Math.pow(1 - y, l.get(3))) / l.get(1)
                                - sample.moments().mean())
                        / sample.moments().sigma())
                .toArray();
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(power -> Arrays.stream(z)
                                .map(x -> Math.pow(x, power))
                                .average()
                                .orElseThrow())
                        .toArray())
                .containsExactly(
                        new double[] {
                            0, 1, sample.moments().skewness(), sample.moments().kurtosis()
                        },
                        within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.14, 0.14", "0.5, 0.8, 0.05", "-0.3, -0.08, -0.1", "0.4, 3, 9"})
    void aLambdaLinkKeepsItsOwnQuantilesInASum(double scale, double p, double q) {
        Distribution sum = Convolution.of(List.of(new Shape.Lambda(List.of(5.0, scale, p, q)).on(new Interval(0, 1))));
        for (double y : new double[] {1e-6, 0.00135, 0.3}) {
            assertThat(sum.lowerLimit(y))
                    .isCloseTo(5 + (Math.pow(y, p) - Math.pow(1 - y, q)) / scale, within(1e-3 * sum.sigma()));
            assertThat(sum.upperLimit(y))
                    .isCloseTo(5 + (Math.pow(1 - y, p) - Math.pow(y, q)) / scale, within(1e-3 * sum.sigma()));
        }
    }

    @Test
    void fiveParametersRecoverTheirOwnCurve() {
        DoubleUnaryOperator curve = y -> 10 + 0.3 * Math.pow(y, 0.4) - 0.1 * Math.pow(1 - y, 0.2);
        Distribution fitted = fit(
                        Sample.of(IntStream.range(0, 400)
                                .mapToDouble(i -> curve.applyAsDouble((i + 0.5) / 400))
                                .toArray()),
                        "lambda5")
                .distribution();
        assertThat(fitted.lowerLimit(0.01)).isCloseTo(curve.applyAsDouble(0.01), within(2e-4));
    }

    @Test
    void theFlatnessModelIsEstimatedFromMeanAndSigma() {
        Machining estimated =
                Machining.UNKNOWN.estimated(new Moments(2.003, 0.0002, 0, 3), Interval.around(2, 0.01), 0.005);
        assertThat(estimated.quality()).isCloseTo(0.4, within(1e-9));
        Documents.assertLimits(estimated.band(Interval.around(2, 0.01), 0.005), 2.0024, 2.0036, 1e-12);
    }

    @Test
    void theNormalStandsFirstForNormalDataAndNotForSkewedData() {
        int first = 0;
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            first += best(DoubleStream.generate(() -> 10 + 0.1 * random.nextGaussian()))
                            .equals("normal")
                    ? 1
                    : 0;
            assertThat(best(DoubleStream.generate(() -> Math.exp(0.5 * random.nextGaussian()))))
                    .isNotEqualTo("normal");
        }
        // Two tests at 1 % each reject about one in fifty.
        assertThat(first).isGreaterThanOrEqualTo(18);
    }

    private static String best(DoubleStream values) {
        return Fits.of(
                        Sample.of(values.limit(200).toArray()),
                        false,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        0.00135)
                .ranked()
                .get(0)
                .shape()
                .type();
    }
}
