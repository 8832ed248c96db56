package org.tolchain.planar;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tolchain.drawing.Dimension;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.solver.Term;
import org.tolchain.stack.LinkId;

/**
 * Chooses among the dimensions of a part that is dimensioned twice over: the fewest links, then the tightest. A spare
 * dimension is a sum of others, so the slopes with it in the place of one of those follow without solving again.
 */
final class SpareDimensions {
    private static final double LEAST_SLOPE = 1e-6;

    private final Constraints constraints;
    private final Map<Term, Cause.Size> sizes;
    private final Map<Term, Double> slopes;

    SpareDimensions(Constraints constraints) {
        this.constraints = constraints;
        sizes = constraints.sizes();
        slopes = constraints.spareSizes.isEmpty() ? Map.of() : constraints.nominal.slopes(constraints.wanted.get(0));
    }

    private boolean isUsed(Term size, Map<Term, Double> given) {
        return sizes.containsKey(size) && Math.abs(given.getOrDefault(size, 0.0)) > LEAST_SLOPE;
    }

    private Dimension dimension(Term size) {
        return constraints
                .setup
                .document()
                .get(Dimension.class, requireNonNull(sizes.get(size)).id().source());
    }

    /** The dimension to pass over, if that gives a better route. */
    Optional<LinkId> better(List<String> via) {
        double best = cost(slopes) * (1 - 1e-9);
        LinkId passed = null;
        for (Map.Entry<Term, Term> spare : constraints.spareSizes.entrySet()) {
            Map<Term, Double> sum = constraints.nominal.slopes(spare.getValue());
            for (Term size : sum.keySet()) {
                if (isUsed(size, sum)
                        && isUsed(size, slopes)
                        && !via.contains(dimension(size).id())) {
                    Map<Term, Double> other = new HashMap<>(slopes);
                    double times = slopes.getOrDefault(size, 0.0) / sum.getOrDefault(size, 1.0);
                    sum.forEach((input, slope) -> other.merge(input, -times * slope, Double::sum));
                    if (cost(other) < best) {
                        best = cost(other);
                        passed = requireNonNull(sizes.get(size)).id();
                    }
                }
            }
        }
        return Optional.ofNullable(passed);
    }

    private double cost(Map<Term, Double> given) {
        double cost = 0;
        for (Term size : given.keySet()) {
            if (isUsed(size, given)) {
                double half = constraints.setup.ranges().apply(sizes.get(size)).halfWidth();
                double weight = Math.abs(given.getOrDefault(size, 0.0)) * half;
                cost += Double.isNaN(half) || dimension(size).size().isBasic()
                        ? 1e4
                        : (dimension(size).size().isAssumed() ? 1e2 : 1) + 1e-3 * weight / (1 + weight);
            }
        }
        return cost;
    }

    /** The spare dimensions that could have stood in for one that is used. */
    List<Dimension> ignored() {
        return constraints.spareSizes.entrySet().stream()
                .filter(spare -> !dimension(spare.getKey()).size().isBasic() && !isUsed(spare.getKey(), slopes))
                .filter(spare -> {
                    Map<Term, Double> sum = constraints.nominal.slopes(spare.getValue());
                    return sum.keySet().stream().anyMatch(size -> isUsed(size, sum) && isUsed(size, slopes));
                })
                .map(spare -> dimension(spare.getKey()))
                .distinct()
                .toList();
    }
}
