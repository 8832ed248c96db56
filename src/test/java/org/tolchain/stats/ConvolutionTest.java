package org.tolchain.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.size.Interval;

class ConvolutionTest {
    private static final Interval UNIT = new Interval(0, 1);

    @ParameterizedTest
    @CsvFileSource(resources = "tails.csv", numLinesToSkip = 1)
    void tailsAndLimitsAgreeWithQuadrature(String first, String second, double width, double x, double below) {
        List<Spread> spreads = List.of(
                ShapeNames.parse(first).on(UNIT), ShapeNames.parse(second).on(new Interval(0, width)));
        Distribution sum = Convolution.of(spreads);
        Distribution mirrored =
                Convolution.of(spreads.stream().map(spread -> spread.times(-1)).toList());
        assertThat(sum.below(x)).isCloseTo(below, withinPercentage(0.2));
        assertThat(mirrored.above(-x)).isCloseTo(below, withinPercentage(0.2));
        assertThat(sum.lowerLimit(below)).isCloseTo(x, within(2e-4 * sum.sigma()));
        assertThat(mirrored.upperLimit(below)).isCloseTo(-x, within(2e-4 * sum.sigma()));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.000000002", "2, 0.00005", "3, 0.002", "12, 1", "100, 33", "1000, 445", "1000, 473"})
    void uniformsFollowIrwinAndHall(int count, BigDecimal x) {
        BigDecimal total = BigDecimal.ZERO;
        BigInteger choose = BigInteger.ONE;
        for (int k = 0; k <= x.intValue(); k++) {
            total = total.add(x.subtract(BigDecimal.valueOf(k))
                    .pow(count)
                    .multiply(new BigDecimal(k % 2 == 0 ? choose : choose.negate())));
            choose = choose.multiply(BigInteger.valueOf(count - k)).divide(BigInteger.valueOf(k + 1));
        }
        double share = total.divide(
                        IntStream.rangeClosed(1, count)
                                .mapToObj(BigDecimal::valueOf)
                                .reduce(BigDecimal.ONE, BigDecimal::multiply),
                        MathContext.DECIMAL64)
                .doubleValue();
        Distribution sum = Convolution.of(Collections.nCopies(count, new Shape.Uniform().on(UNIT)));
        assertThat(sum.below(x.doubleValue())).isCloseTo(share, withinPercentage(0.2));
        assertThat(sum.above(count - x.doubleValue())).isCloseTo(share, withinPercentage(0.2));
    }

    @Test
    void aThousandFineLinksShowAtTheEdgeOfOneWideLink() {
        // Their sum is all but normal; past the edge the share is σ·(φ(z) − z·Q(z)), which at z = 3 is 3.8215e-4·σ.
        List<Spread> spreads =
                new ArrayList<>(Collections.nCopies(999, new Shape.Beta(4, 4).on(Interval.around(0, 1e-5))));
        spreads.add(new Shape.Uniform().on(UNIT));
        double sigma = 1e-5 / 3 * Math.sqrt(999);
        assertThat(Convolution.of(spreads).below(-3 * sigma)).isCloseTo(3.8215e-4 * sigma, withinPercentage(1));
    }

    @Test
    void nothingLiesBeyondABoundedRange() {
        Distribution sum = Convolution.of(List.of(
                new Shape.Beta(0.2, 0.2).on(new Interval(0.1, 0.3)), new Shape.Uniform().on(new Interval(0.2, 0.4))));
        assertThat(List.of(sum.below(0.3), sum.below(-5), sum.above(0.7), sum.above(9)))
                .containsOnly(0.0);
    }

    @Property(seed = "2", tries = 60)
    void oneBetaIsItself(
            @ForAll @IntRange(min = -10, max = 30) int alphaStep,
            @ForAll @IntRange(min = -10, max = 30) int betaStep,
            @ForAll @IntRange(min = 1, max = 9) int decades) {
        double alpha = Math.pow(10, alphaStep / 10.0);
        double beta = Math.pow(10, betaStep / 10.0);
        double x = new BetaDistribution(alpha, beta, 1e-14).inverseCumulativeProbability(Math.pow(10, -decades));
        Distribution sum = Convolution.of(List.of(new Shape.Beta(alpha, beta).on(UNIT)));
        assertThat(sum.lowerLimit(Math.pow(10, -decades))).isCloseTo(x, within(1e-3 * sum.sigma()));
        if (x > 1e-11) {
            assertThat(sum.below(x)).isCloseTo(Beta.regularizedBeta(x, alpha, beta), withinPercentage(1));
        }
    }

    @Property(seed = "3", tries = 30)
    void theDistributionHasTheMomentsOfItsShapes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Spread> spreads = random.ints(
                        1 + random.nextInt(6), 0, Shape.usual().size())
                .mapToObj(Shape.usual()::get)
                .map(shape -> shape.on(Interval.around(10, Math.pow(10, -3 * random.nextDouble())))
                        .times(random.nextBoolean() ? 1 : -2))
                .toList();
        Distribution sum = Convolution.of(spreads);
        double[] moments = new double[3];
        for (int i = -800; i < 800; i++) {
            double share = sum.between(sum.mean() + i * sum.sigma() / 100, sum.mean() + (i + 1) * sum.sigma() / 100);
            for (int power = 0; power < 3; power++) {
                moments[power] += share * Math.pow((i + 0.5) / 100, power);
            }
        }
        assertThat(moments).containsExactly(new double[] {1, 0, 1}, within(1e-3));
    }
}
