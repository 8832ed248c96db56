package org.tolchain.stack;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tolchain.size.Decimals;
import org.tolchain.stats.Joint;
import org.tolchain.stats.Sampler;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Spread;
import org.tolchain.stats.Trial;

/**
 * The share of builds that meet every requirement at once.
 *
 * @param error the standard error; zero where no simulation was needed
 */
public record Yield(double share, double error) {
    /** Empty if no stack has limits. Stacks that share no dimension multiply; the others are simulated together. */
    public static Optional<Yield> of(List<Result> results, List<Correlation> correlations, Trial trial) {
        List<Result> required = results.stream()
                .filter(result -> result.stack().requirement().isSet())
                .toList();
        return groups(required, correlations).stream()
                .map(group -> group.size() == 1
                        ? alone(group.get(0), trial)
                        : together(group.stream().map(Result::stack).toList(), correlations, trial))
                .reduce((a, b) -> new Yield(a.share * b.share, Math.hypot(a.error * b.share, b.error * a.share)));
    }

    public String sentence() {
        return "Builds that meet every stack's limits: "
                + (share < 1 && share > 0.9999995 ? "over 99.9999" : Decimals.upTo(100 * share, 4)) + " %"
                + (error > 0 ? " ±" + Decimals.significant(100 * error, 1) + ", simulated" : "");
    }

    private static List<List<Result>> groups(List<Result> results, List<Correlation> correlations) {
        List<List<Result>> groups = new ArrayList<>();
        for (Result result : results) {
            Set<LinkId> reached = new HashSet<>(causes(result.stack()));
            for (LinkId own : causes(result.stack())) {
                correlations.forEach(c -> c.partnerOf(own).ifPresent(reached::add));
            }
            List<Result> joined = new ArrayList<>();
            groups.removeIf(group -> group.stream()
                            .anyMatch(other -> !Collections.disjoint(reached, causes(other.stack()))
                                    || !Collections.disjoint(joints(result), joints(other)))
                    && joined.addAll(group));
            joined.add(result);
            groups.add(joined);
        }
        return groups;
    }

    private static List<LinkId> causes(Stack stack) {
        return stack.links().stream().map(Link::cause).toList();
    }

    private static List<Joint> joints(Result result) {
        return result.stack().links().stream()
                .flatMap(link ->
                        link.shape() instanceof Shape.Together together ? Stream.of(together.joint()) : Stream.empty())
                .toList();
    }

    private static Yield alone(Result result, Trial trial) {
        StackModel truest = Models.truest(result.stack());
        Estimate truth = result.truth().orElseGet(() -> truest.estimate(result.stack(), trial));
        double share = 1 - requireNonNull(truth.outside()).total();
        return truest.simulates() ? counted(share, trial) : new Yield(share, 0);
    }

    private static Yield together(List<Stack> stacks, List<Correlation> correlations, Trial trial) {
        Map<LinkId, Link> sizes = new LinkedHashMap<>();
        stacks.forEach(stack -> stack.links()
                .forEach(link ->
                        sizes.putIfAbsent(link.cause(), link.identified("link " + sizes.size(), link.cause()))));
        List<LinkId> ids = List.copyOf(sizes.keySet());
        List<Spread> spreads = sizes.values().stream().map(Link::spread).toList();
        Sampler sampler = Stack.sampler(
                List.copyOf(sizes.values()), Correlation.among(List.copyOf(sizes.values()), correlations));
        long good = trial.run(sampler, () -> new Inspection(stacks, ids, spreads)).stream()
                .mapToLong(inspection -> inspection.good)
                .sum();
        return counted(good / (double) trial.samples(), trial);
    }

    private static Yield counted(double share, Trial trial) {
        return new Yield(share, Math.max(1.0 / trial.samples(), Math.sqrt(share * (1 - share) / trial.samples())));
    }

    private static final class Inspection implements Trial.Tally {
        private final List<Stack> stacks;
        private final List<Spread> drawn;
        private final List<int[]> columnsOfLinks;
        private final List<Requirement> requirements;
        private final double[][] sizes;
        private final double[] values = new double[Trial.BLOCK];
        private long good;

        Inspection(List<Stack> stacks, List<LinkId> ids, List<Spread> drawn) {
            this.stacks = stacks;
            this.drawn = drawn;
            columnsOfLinks = stacks.stream()
                    .map(stack -> causes(stack).stream().mapToInt(ids::indexOf).toArray())
                    .toList();
            requirements = stacks.stream().map(Stack::lenientRequirement).toList();
            sizes = new double[ids.size()][Trial.BLOCK];
        }

        @Override
        public void count(int lane, double[][] columns, int rows) {
            BitSet failed = new BitSet(rows);
            for (int s = 0; s < stacks.size(); s++) {
                List<Link> links = stacks.get(s).links();
                for (int i = 0; i < links.size(); i++) {
                    int column = columnsOfLinks.get(s)[i];
                    rescale(columns[column], drawn.get(column), links.get(i).spread(), sizes[i]);
                }
                stacks.get(s).evaluate(sizes, rows, values);
                for (int row = 0; row < rows; row++) {
                    if (!requirements.get(s).holds(values[row])) {
                        failed.set(row);
                    }
                }
            }
            good += rows - failed.cardinality();
        }

        /** The same part may be in one stack hot and in another cold. */
        private static void rescale(double[] draws, Spread from, Spread to, double[] into) {
            double factor = from.sigma() == 0 ? 0 : to.sigma() / from.sigma();
            double shift = to.mean() - factor * from.mean();
            for (int row = 0; row < draws.length; row++) {
                into[row] = shift + factor * draws[row];
            }
        }
    }
}
