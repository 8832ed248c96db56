package org.tolchain.allocation;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.tolchain.drawing.StackSpec;
import org.tolchain.stack.Models;
import org.tolchain.stats.Bisection;

/**
 * Minimises Σ (setup + scale/tᵉ) by Lagrange multipliers, one to a stack. Each round takes the stacks' slopes at the
 * last answer, as k·t^power, and sets each multiplier so that its stack is just full.
 */
final class LeastCost {
    private static final int MOST_ROUNDS = 60;

    private final Problem problem;
    private final List<Pricing> prices;
    private final double power;
    private final double[][] slopes;
    private final double[] multipliers;

    private LeastCost(Problem problem, List<Pricing> prices) {
        this.problem = problem;
        this.prices = prices;
        power = problem.request.model().equals(Models.WORST_CASE) ? 0 : 1;
        slopes = new double[problem.stacks.size()][prices.size()];
        multipliers = new double[problem.stacks.size()];
    }

    static double[] of(Problem problem, List<Pricing> prices) {
        double[] finest = prices.stream().mapToDouble(Pricing::finest).toArray();
        problem.checkRoom(finest);
        LeastCost search = new LeastCost(problem, prices);
        double[] halves = problem.fill(prices.stream().mapToDouble(price -> 1).toArray());
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] last = halves;
            double[] next = search.round(last);
            halves = next;
            if (IntStream.range(0, next.length).allMatch(i -> Math.abs(next[i] - last[i]) <= 2e-5 * next[i])) {
                break;
            }
        }
        // Whatever the rounds left over, the answer must fit.
        double[] found = halves;
        DoubleFunction<double[]> shrunk = share -> IntStream.range(0, found.length)
                .mapToDouble(i -> finest[i] + share * (found[i] - finest[i]))
                .toArray();
        return shrunk.apply(Problem.largest(
                share -> problem.stacks.stream()
                        .filter(problem.touched::contains)
                        .allMatch(spec -> problem.slack(spec, shrunk.apply(share)) >= 0),
                1,
                1));
    }

    private double[] round(double[] halves) {
        for (int j = 0; j < multipliers.length; j++) {
            StackSpec spec = problem.stacks.get(j);
            double slack = problem.slack(spec, halves);
            for (int i = 0; i < halves.length; i++) {
                double[] wider = halves.clone();
                // A simulated limit moves in steps, which a small change would miss.
                wider[i] *= problem.simulates() ? 1.05 : 1.0001;
                slopes[j][i] = Math.max(0, slack - problem.slack(spec, wider))
                        / (wider[i] - halves[i])
                        / Math.pow(halves[i], power);
            }
        }
        for (int j = 0; j < multipliers.length; j++) {
            int stack = j;
            multipliers[j] = Math.exp(Bisection.root(
                    logarithm -> {
                        multipliers[stack] = Math.exp(logarithm);
                        return problem.slack(problem.stacks.get(stack), cheapest(halves));
                    },
                    -80,
                    80));
        }
        return cheapest(halves);
    }

    /** Where each link's saving equals what its stacks charge for the room. */
    private double[] cheapest(double[] last) {
        return IntStream.range(0, last.length)
                .mapToDouble(i -> {
                    Pricing price = prices.get(i);
                    double charge = IntStream.range(0, multipliers.length)
                            .mapToDouble(j -> multipliers[j] * slopes[j][i])
                            .sum();
                    double half = Math.pow(
                            price.cost().scale() * price.cost().exponent() / charge,
                            1 / (price.cost().exponent() + 1 + power));
                    return Math.max(
                            Math.max(Math.max(price.finest(), 1e-9), problem.least(problem.free.get(i))),
                            Math.min(Math.min(price.coarsest(), 100 * last[i]), half));
                })
                .toArray();
    }
}
