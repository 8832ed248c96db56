package org.tolchain.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.size.Interval;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Trial;

/**
 * The beta paper's study, against exact in place of its 3,000 simulated points: 100 stacks each of 2 to 6 links of one
 * width, with α and β drawn from 2 to 8. The error is that of the worse 99.73 % limit, in σ, averaged over the stacks.
 */
final class AccuracyStudy {
    private static final int RUNS = 100;

    private enum Skew {
        ANY,
        LEFT,
        RIGHT
    }

    private AccuracyStudy() {}

    static void print() {
        System.out.println("| Skew | Links | Beta | Normal | Normal, centred |\n|---|---|---|---|---|");
        Random random = new Random(1);
        for (Skew skew : Skew.values()) {
            for (int links = 2; links <= 6; links++) {
                double[] errors = new double[3];
                for (int run = 0; run < RUNS; run++) {
                    double[] own = errors(stack(links, skew, random));
                    Arrays.setAll(errors, i -> errors[i] + own[i] / RUNS);
                }
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.3f | %.3f | %.3f |%n",
                        skew.name().toLowerCase(Locale.ROOT),
                        links,
                        errors[0],
                        errors[1],
                        errors[2]);
            }
        }
    }

    private static Stack stack(int count, Skew skew, Random random) {
        return Stack.of(
                IntStream.range(0, count)
                        .mapToObj(i -> {
                            double alpha = random.nextDouble(2, 8);
                            double beta = random.nextDouble(2, 8);
                            boolean swaps = (skew == Skew.LEFT && alpha < beta) || (skew == Skew.RIGHT && alpha > beta);
                            return Link.of(
                                    "D" + i,
                                    1,
                                    0.5,
                                    new Interval(0, 1),
                                    new Shape.Beta(swaps ? beta : alpha, swaps ? alpha : beta));
                        })
                        .toList(),
                Requirement.NONE,
                Settings.DEFAULT,
                List.of());
    }

    private static double[] errors(Stack stack) {
        Function<String, Interval> by =
                model -> Models.named(model).estimate(stack, Trial.usual()).limits();
        Interval exact = by.apply("exact");
        return Stream.of(by.apply("bdam"), by.apply("normal"), Interval.around(stack.centre(), 3 * stack.sigma()))
                .mapToDouble(limits ->
                        Math.max(Math.abs(limits.lower() - exact.lower()), Math.abs(limits.upper() - exact.upper()))
                                / stack.sigma())
                .toArray();
    }
}
