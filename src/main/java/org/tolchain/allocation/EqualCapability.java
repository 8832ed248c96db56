package org.tolchain.allocation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tolchain.chain.Chain;
import org.tolchain.chain.LinkRow;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Distribution;
import org.tolchain.stats.Trial;

/** Kharoufeh and Chandra: each free link gets its own natural width, scaled until the sum's natural width fills the room. */
final class EqualCapability {
    private EqualCapability() {}

    /** A dimension in several stacks gets the least that any of them gives it. */
    static double[] of(Problem problem) {
        List<double[]> each = problem.chains.stream()
                .filter(chain -> problem.touched.contains(chain.spec()))
                .map(chain -> of(problem, chain))
                .toList();
        return IntStream.range(0, problem.free.size())
                .mapToDouble(i ->
                        each.stream().mapToDouble(halves -> halves[i]).min().orElseThrow())
                .toArray();
    }

    private static double[] of(Problem problem, Chain chain) {
        Stack stack = chain.stack().orElseThrow();
        Request request = problem.request;
        Set<String> ids = chain.rows().stream()
                .filter(row -> row.isSize()
                        && problem.free.stream().anyMatch(size -> size.ref().equals(row.source())))
                .map(LinkRow::id)
                .collect(Collectors.toSet());
        double shifts = stack.links().stream()
                .mapToDouble(link -> link.meanShift()
                        * Math.abs(link.sensitivity())
                        * link.limits().halfWidth())
                .sum();
        double room = 2
                * (Math.min(
                                stack.centre() - stack.requirement().lower(),
                                stack.requirement().upper() - stack.centre())
                        - shifts);
        BadInput.unless(room > 0, "the mean shifts, ±" + Decimals.significant(shifts, 4) + " in all, use up the room");
        double scale = Problem.largest(
                factor -> width(
                                stack,
                                stack.links().stream()
                                        .map(link -> ids.contains(link.id()) ? link.times(factor) : link)
                                        .toList(),
                                request)
                        <= room,
                1,
                1e9);
        BadInput.unless(scale > 0, "the fixed links' natural width uses up the room");
        if (scale < request.cp()) {
            problem.warnings.add(new Warning(
                    "below-target-cp",
                    "With today's spreads these tolerances give a Cp of %s, not %s: each σ must fall to %s %% of today's."
                            .formatted(
                                    Decimals.fixed(scale, 2),
                                    Decimals.plain(request.cp()),
                                    Decimals.fixed(100 * scale / request.cp(), 0))));
        }
        return problem.free.stream()
                .mapToDouble(size -> chain.rows().stream()
                        .filter(row -> row.isSize() && row.source().equals(size.ref()))
                        .findFirst()
                        .map(row -> scale
                                * width(
                                        stack,
                                        List.of(requireNonNull(row.link()).withSensitivity(1)),
                                        request)
                                / 2)
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    private static double width(Stack like, List<Link> links, Request request) {
        Stack stack = Stack.of(links, Requirement.NONE, like.settings(), like.correlations());
        Distribution sum = requireNonNull(
                Models.truest(stack).estimate(stack, Trial.of(200_000, 1)).distribution());
        return sum.upperLimit(request.oversize()) - sum.lowerLimit(request.undersize());
    }
}
