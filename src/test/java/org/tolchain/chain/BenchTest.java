package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.notice.Outcome;
import org.tolchain.size.Interval;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Trial;

/** Random assemblies against the {@link Bench}. For a longer run, give {@code -Dassemblies=10000}. */
@Timeout(1800) // The longer run takes minutes.
class BenchTest {
    private static final double MARGIN = 1e-6;

    @Test
    void theWorstCaseIsTheBenchsHoweverTheDrawingIsTurnedMirroredMovedAndListed() {
        List<String> disagreements = IntStream.range(0, Integer.getInteger("assemblies", 150))
                .parallel()
                .mapToObj(seed -> Outcome.of(() -> disagreement(seed))
                        .found()
                        .orElse(Optional.of("no worst case"))
                        .map(what -> "seed " + seed + ": " + what))
                .flatMap(Optional::stream)
                .toList();
        assertThat(disagreements).isEmpty();
    }

    private static Optional<String> disagreement(long seed) {
        RandomAssembly assembly = new RandomAssembly(new SplittableRandom(seed).nextLong());
        Optional<Interval> bench = assembly.bench.extremes();
        for (Document document : List.of(assembly.drawing(), assembly.disguised())) {
            Outcome<Stack> outcome = Documents.chain(document).outcome();
            Stack stack = outcome.found().orElse(null);
            if (stack == null || bench.isEmpty()) {
                if (bench.isPresent() || !outcome.refusal().orElse("").contains("nothing stops")) {
                    return Optional.of("the bench gives " + bench + ", and the chain "
                            + outcome.refusal().orElse("a result"));
                }
                continue;
            }
            Interval truth = bench.orElseThrow();
            Interval worst =
                    Models.named("worst-case").estimate(stack, Trial.usual()).limits();
            if (Math.abs(worst.lower() - truth.lower()) > MARGIN || Math.abs(worst.upper() - truth.upper()) > MARGIN) {
                return Optional.of("the bench gives " + truth + ", and the chain " + worst);
            }
            // A zone's normal stray has no bound, but every size here is uniform.
            DoubleSummaryStatistics simulated = simulate(stack, seed);
            if (!assembly.framed
                    && (simulated.getMin() < truth.lower() - MARGIN || simulated.getMax() > truth.upper() + MARGIN)) {
                return Optional.of("the bench gives " + truth + ", and simulated builds " + simulated);
            }
        }
        return Optional.empty();
    }

    private static DoubleSummaryStatistics simulate(Stack stack, long seed) {
        double[][] columns = new double[stack.links().size()][Trial.BLOCK];
        double[] values = new double[Trial.BLOCK];
        Stack.sampler(stack.links(), List.of()).draw(new SplittableRandom(seed), columns, Trial.BLOCK);
        stack.evaluate(columns, Trial.BLOCK, values);
        return Arrays.stream(values).summaryStatistics();
    }

    @Test
    void afterAnyEditsOfTolerancesTheChainIsThatOfAFreshStart() {
        IntStream.range(0, Integer.getInteger("assemblies", 150)).parallel().forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            ChainFinder finder = new ChainFinder(new RandomAssembly(random.nextLong()).drawing());
            for (int edit = 0; edit < 5; edit++) {
                Document document = finder.document();
                Chain kept = finder.find(document.stacks().get(0));
                Chain fresh = Documents.chain(document);
                assertThat(List.of(kept.outcome(), kept.rows(), kept.warnings()))
                        .as("seed %d", seed)
                        .isEqualTo(List.of(fresh.outcome(), fresh.rows(), fresh.warnings()));
                Dimension edited = document.dimensions()
                        .get(random.nextInt(document.dimensions().size()));
                String tolerance = "+0.%02d/-0.%02d".formatted(random.nextInt(1, 99), random.nextInt(99));
                finder = finder.next(document.with(edited.with(Tolerancing.typed(document, edited.size(), tolerance))));
            }
        });
    }
}
