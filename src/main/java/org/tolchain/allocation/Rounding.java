package org.tolchain.allocation;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.process.Capability;

/**
 * Turns the tolerances that were found into {@link WrittenValues}. Each is rounded down; what that leaves over goes to the
 * links that gain most by the next value up.
 */
final class Rounding {
    /** Each try sums the stacks anew. */
    private static final int MOST_TRIES = 40;

    private final Problem problem;
    private final double[] found;
    private final double[] halves;
    private final List<Optional<Pricing>> prices;

    private Rounding(Problem problem, double[] found, List<Optional<Pricing>> prices) {
        this.problem = problem;
        this.found = found;
        this.prices = prices;
        halves = IntStream.range(0, found.length).mapToDouble(this::down).toArray();
    }

    /** @param prices of each free dimension, where cost is what counts */
    static Document applied(Problem problem, double[] found, List<Optional<Pricing>> prices) {
        Rounding rounding = new Rounding(problem, found, prices);
        // Capability sets its own scale, and leaves nothing over.
        if (problem.request.method() != Request.Method.CAPABILITY) {
            rounding.handOut();
        }
        return rounding.document();
    }

    /** Never below what its process holds. */
    private double down(int link) {
        if (!(found[link] > 0)) {
            return found[link];
        }
        Capability holds = problem.free.get(link).process().capability();
        double finest = holds != null
                ? holds.finest()
                : prices.get(link).map(Pricing::finest).orElse(0.0);
        double rounded = WrittenValues.near(problem.document, problem.free.get(link), found[link])
                .filter(value -> value <= found[link] * (1 + 1e-7))
                .max()
                .orElse(found[link]);
        return Math.max(rounded, Math.min(found[link], finest));
    }

    private double up(int link) {
        double coarsest = prices.get(link).map(Pricing::coarsest).orElse(Double.POSITIVE_INFINITY);
        return halves[link] > 0
                ? WrittenValues.near(problem.document, problem.free.get(link), halves[link])
                        .filter(value -> value > halves[link] * (1 + 1e-7) && value <= coarsest * (1 + 1e-7))
                        .min()
                        .orElse(Double.NaN)
                : Double.NaN;
    }

    private void handOut() {
        Document rounded = document();
        List<StackSpec> met = problem.touched.stream()
                .filter(spec -> problem.meets(spec, rounded))
                .toList();
        if (met.size() < problem.touched.size()) {
            return;
        }
        double[] next = IntStream.range(0, halves.length).mapToDouble(this::up).toArray();
        IntToDoubleFunction gain = link -> prices.get(link)
                .map(price -> (price.at(halves[link]) - price.at(next[link])) / (next[link] - halves[link]))
                .orElse((found[link] - halves[link]) / (next[link] - halves[link]));
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            int link = IntStream.range(0, halves.length)
                    .filter(i -> !Double.isNaN(next[i]))
                    .boxed()
                    .max(comparingDouble(i -> Math.rint(1e4 * gain.applyAsDouble(i))))
                    .orElse(-1);
            if (link < 0) {
                return;
            }
            double kept = halves[link];
            halves[link] = next[link];
            Document tried = document();
            boolean fits = met.stream().allMatch(spec -> problem.meets(spec, tried));
            halves[link] = fits ? next[link] : kept;
            // A link that its stack hardly feels would otherwise grow without end.
            next[link] = fits && halves[link] < 2 * found[link] ? up(link) : Double.NaN;
        }
    }

    private Document document() {
        return problem.with(halves)
                .withAll(IntStream.range(0, halves.length)
                        .boxed()
                        .flatMap(i -> Tolerancing.graded(problem.document, problem.free.get(i), halves[i])
                                .map(problem.free.get(i)::with)
                                .stream())
                        .toList());
    }
}
