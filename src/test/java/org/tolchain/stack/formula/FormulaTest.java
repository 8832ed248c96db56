package org.tolchain.stack.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x^2 | -9",
                "2^x^2 | 512",
                "x - 2 - 1 | 0",
                "12 / x / 2 | 2",
                "hypot(x, 4) | 5",
                "max(1, x, 2) * sin(30) | 1.5",
                "atan2(x, x) + ACOS(0) | 135",
                "{1A-2} * pi / pi | 3"
            })
    void followsWrittenMathematics(String text, double value) {
        assertThat(Formula.parse(text).at(new double[] {3})).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a + * b | character 5",
                "(a + b | not closed",
                "a b | character 3",
                "exec(a) | no function exec",
                "sqrt(a, b) | one argument",
                "2 + 2 | no dimension",
                "java.lang.System.exit(1) | character 5"
            })
    void aFaultIsShownAtItsPlace(String text, String says) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(says);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(1500) + "a" + ")".repeat(1500)))
                .hasMessageContaining("nested");
    }

    @Test
    void anExtremeInsideTheLimitsIsFound() {
        Extremes extremes =
                Formula.parse("arm * sin(angle)").extremes(List.of(Interval.around(100, 0.05), new Interval(87, 92)));
        Documents.assertLimits(extremes.bounds(), 99.95 * Math.sin(Math.toRadians(87)), 100.05, 1e-7);
    }

    @Test
    void aDivisionByZeroHasNoWorstCase() {
        assertThat(Formula.parse("1 / x")
                        .extremes(List.of(new Interval(-1, 2)))
                        .bounds()
                        .width())
                .isInfinite();
    }

    @Property(seed = "5", tries = 80)
    void theWorstCaseEnclosesADenseGridAndIsNoWider(@ForAll @IntRange(max = 7) int which, @ForAll long seed) {
        Formula formula = Formula.parse(List.of(
                        "a * (2 - a) + b * b",
                        "sin(90 * a) * cos(200 * b)",
                        "abs(a - b) - a / 2",
                        "hypot(a - 1, b) + min(a, b)",
                        "a^3 - a * b^2",
                        "atan2(a, b + 5) + tan(9 * a)",
                        "max(a * b, -a) / (b + 6)",
                        "(a + 5)^(b / 3) - asin(a / 5)")
                .get(which));
        Random random = new Random(seed);
        List<Interval> box = Stream.generate(
                        () -> Interval.around(4 * random.nextDouble() - 2, 0.1 + random.nextDouble()))
                .limit(2)
                .toList();
        DoubleSummaryStatistics grid = IntStream.range(0, 201 * 201)
                .mapToDouble(i -> formula.at(new double[] {
                    box.get(0).lower() + box.get(0).width() * (i % 201) / 200,
                    box.get(1).lower() + box.get(1).width() * Math.floorDiv(i, 201) / 200
                }))
                .summaryStatistics();
        Interval bounds = formula.extremes(box).bounds();
        double range = grid.getMax() - grid.getMin();
        assertThat(bounds.lower()).isBetween(grid.getMin() - 0.01 * range, grid.getMin() + 1e-6 * range);
        assertThat(bounds.upper()).isBetween(grid.getMax() - 1e-6 * range, grid.getMax() + 0.01 * range);
    }
}
