package org.tolchain.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tolchain.Documents.assertLimits;
import static org.tolchain.Documents.estimate;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Document;
import org.tolchain.io.Samples;
import org.tolchain.size.Interval;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Trial;

class SimulationTest {
    private static final StackModel SIMULATION = Models.named("monte-carlo");
    private static final Stack GRINDER =
            Documents.chain(Samples.open("grinder-head")).stack().orElseThrow();

    private static Document pair(String shape, double rho) {
        return Documents.of("""
                'dimensions': [{'id': 'A', 'value': '30 ±0.3', 'distribution': {'type': '%1$s'}}, {'id': 'B', 'value': '20 ±0.3', 'distribution': {'type': '%1$s'}}],
                'correlations': [{'dimensions': ['A', 'B'], 'rho': %2$s}],
                'stacks': [{'id': 'gap', 'links': [{'dimension': 'A'}, {'dimension': 'B', 'sensitivity': -1}]}]
                """.formatted(shape, rho));
    }

    @Test
    void theAnswerDependsOnTheSeedButNotOnTheThreads() {
        List<List<Object>> answers = Stream.of(
                        new Trial(200_003, 7, 1, share -> true),
                        new Trial(200_003, 7, 5, share -> true),
                        new Trial(200_003, 8, 5, share -> true))
                .map(trial -> SIMULATION.estimate(GRINDER, trial))
                .map(found -> List.<Object>of(
                        found.limits(),
                        found.outside(),
                        found.distribution().mean(),
                        found.distribution().sigma()))
                .toList();
        assertThat(answers.get(0)).isEqualTo(answers.get(1)).isNotEqualTo(answers.get(2));
    }

    @Property(seed = "4", tries = 12)
    void itAgreesWithExactWithinItsStatedError(@ForAll long seed) {
        Random random = new Random(seed);
        List<Link> links = IntStream.range(0, 4)
                .mapToObj(i -> Link.of(
                        "D" + i,
                        random.nextGaussian(),
                        10,
                        Interval.around(10, random.nextDouble()),
                        Shape.usual().get(random.nextInt(Shape.usual().size()))))
                .toList();
        Stack stack = Stack.of(links, Requirement.NONE, Settings.DEFAULT.withConfidence(99.99), List.of());
        Estimate simulated = SIMULATION.estimate(stack, Trial.of(2_000_000, seed));
        Interval exact = Models.named("exact").estimate(stack, Trial.usual()).limits();
        assertThat(simulated.limits().lower())
                .isCloseTo(exact.lower(), within(5 * simulated.figures().get("lowerError")));
        assertThat(simulated.limits().upper())
                .isCloseTo(exact.upper(), within(5 * simulated.figures().get("upperError")));
    }

    @Test
    void itCanBeCancelled() {
        assertThatThrownBy(() -> SIMULATION.estimate(
                        GRINDER, Trial.of(Trial.MOST_SAMPLES, 1).watchedBy(share -> share < 1e-6)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void correlatedNormalsAreJoinedExactly() {
        double half = 0.3 * Math.sqrt(2 - 2 * 0.8);
        Stream.of("rss", "exact", "normal")
                .forEach(model ->
                        assertLimits(estimate(pair("normal", 0.8), model).limits(), 10 - half, 10 + half, 1e-9));
        assertLimits(estimate(pair("normal", 0.8), "monte-carlo").limits(), 10 - half, 10 + half, 0.003);
        assertLimits(estimate(pair("normal", 1), "monte-carlo").limits(), 10, 10, 1e-6);
    }

    @Test
    void otherShapesGoThroughACopulaAndExactSaysThatItCannot() {
        Stack stack = Documents.chain(pair("uniform", 0.8)).stack().orElseThrow();
        Result result = Result.of(stack, Result.usualModels(stack), Trial.usual());
        // Uniforms under a Gaussian copula correlate by (6/π)·asin(rho/2).
        assertThat(result.leading().distribution().sigma())
                .isCloseTo(Math.sqrt(0.03 * (2 - 12 / Math.PI * Math.asin(0.4))), withinPercentage(0.3));
        assertThat(result.lead()).isEqualTo("monte-carlo");
        assertThat(result.objections().get("exact")).contains("correlation");
    }

    @Test
    void anImpossibleMatrixIsRefused() {
        assertThatThrownBy(() -> Correlation.check(List.of(
                        new Correlation("A", "B", -0.9),
                        new Correlation("A", "C", -0.9),
                        new Correlation("B", "C", -0.9))))
                .hasMessageContaining("correlations");
    }

    @ParameterizedTest
    @CsvSource({"A, 0.3333333, 0.002", "D, 0.25, 1e-12"})
    void yieldKnowsWhetherStacksShareADimension(String second, double share, double margin) {
        // Two centred normals with rho = ½ are both positive a third of the time.
        Document document = Documents.of("""
                'dimensions': [{'id': 'A', 'value': '5 ±1'}, {'id': 'B', 'value': '5 ±1'}, {'id': 'C', 'value': '5 ±1'}, {'id': 'D', 'value': '5 ±1'}],
                'stacks': [{'id': 'one', 'limits': {'lower': 10}, 'links': [{'dimension': 'A'}, {'dimension': 'B'}]},
                  {'id': 'two', 'limits': {'lower': 10}, 'links': [{'dimension': 'C'}, {'dimension': '%s'}]}]
                """.formatted(second));
        List<Result> results = document.stacks().stream()
                .map(spec -> Result.of(
                        new ChainFinder(document).find(spec).stack().orElseThrow(),
                        List.of(Models.named("exact")),
                        Trial.usual()))
                .toList();
        assertThat(Yield.of(results, List.of(), Trial.usual()).orElseThrow().share())
                .isCloseTo(share, within(margin));
    }

    @Test
    void buildsWithNoValueAreCountedAndFail() {
        Stack stack = Documents.chain(
                        Documents.of(
                                "'dimensions': [{'id': 'x', 'value': '1 ±2', 'distribution': {'type': 'uniform'}}], 'stacks': [{'id': 'g', 'formula': 'sqrt(x)', 'limits': {'upper': 9}}]"))
                .stack()
                .orElseThrow();
        Result result = Result.of(stack, Result.usualModels(stack), Trial.usual());
        assertThat(result.leading().outside().undefined()).isCloseTo(0.25, within(0.002));
        assertThat(result.passes()).isFalse();
        assertLimits(result.estimates().get("worst-case").limits(), 0, Math.sqrt(3), 1e-5);
    }
}
