package org.tolchain.stack.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Stack;
import org.tolchain.stats.ImportanceSampling;
import org.tolchain.stats.Sampler;
import org.tolchain.stats.Trial;

/** Goes on from a simulation that saw too few failures to count them well, by importance sampling on each side. */
final class RareFailures {
    /** With this many seen, a plain count is good to about 3 %. */
    private static final int ENOUGH = 1000;

    /** A shorter simulation is a quick look, and is left as it is. */
    private static final long LEAST_BUILDS = 100_000;

    private RareFailures() {}

    /** A sum is left alone, since the exact model has its tails. */
    static Estimate counted(Estimate simulated, Stack stack, Sampler sampler, Trial trial) {
        Estimate.Outside seen = requireNonNull(simulated.outside());
        if (stack.response().nonlinearity().isEmpty() || trial.samples() < LEAST_BUILDS) {
            return simulated;
        }
        Requirement required = stack.lenientRequirement();
        double builds = (double) trial.samples();
        double[] shares = {seen.below(), seen.above(), seen.undefined()};
        double[] variances =
                Arrays.stream(shares).map(share -> share * (1 - share) / builds).toArray();
        boolean counted = false;
        for (int side = 0; side < 2; side++) {
            double limit = side == 0 ? required.lower() : required.upper();
            int sign = 1 - 2 * side;
            ImportanceSampling.Count count = Double.isInfinite(limit) || shares[side] * builds >= ENOUGH
                    ? null
                    : ImportanceSampling.of(
                                    sampler,
                                    (columns, rows, margins) -> {
                                        stack.evaluate(columns, rows, margins);
                                        Arrays.setAll(
                                                margins,
                                                row -> Double.isFinite(margins[row])
                                                        ? sign * (margins[row] - limit)
                                                        : Double.NaN);
                                    },
                                    trial)
                            .orElse(null);
            // It is not believed against what was seen.
            double doubt = Math.sqrt(Math.max(variances[side], 1 / builds / builds));
            if (count != null
                    && count.failing() > 0
                    && count.error() < doubt
                    && Math.abs(count.failing() - shares[side]) < 5 * doubt) {
                shares[side] = count.failing();
                variances[side] = count.error() * count.error();
                shares[2] = seen.undefined() > 0 ? shares[2] : Math.max(shares[2], count.undefined());
                counted = true;
            }
        }
        return !counted
                ? simulated
                : new Estimate(
                                simulated.limits(),
                                simulated.distribution(),
                                new Estimate.Outside(shares[0], shares[1], shares[2]),
                                simulated.figures(),
                                simulated.warnings())
                        .with("outsideError", Math.sqrt(Arrays.stream(variances).sum()))
                        .with("importanceSampling", 1);
    }
}
