package org.tolchain.stack.seating;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.graph.DisjointSets;
import org.tolchain.size.Interval;
import org.tolchain.stack.Correlation;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Link;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Response;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Spread;

/**
 * The response of parts that are made, seated and measured along one line: a sum of links, of which some shrink to
 * the {@link Leeway} that the build leaves them, plus the place in which each {@link ContactLoop} seats.
 */
public record SeatedSum(LinearForm sum, List<Leeway> leeways, List<ContactLoop> loops) implements Response {
    public SeatedSum {
        leeways = List.copyOf(leeways);
        loops = List.copyOf(loops);
    }

    /** The plain sum of these links. */
    public static SeatedSum of(List<Link> links) {
        return new SeatedSum(
                LinearForm.of(
                        0,
                        IntStream.range(0, links.size())
                                .boxed()
                                .collect(toMap(i -> i, i -> links.get(i).sensitivity()))),
                List.of(),
                List.of());
    }

    /** The stack of these links, with their slopes at the middles. A loop's float is at its widest, with slope 1. */
    public Stack stack(List<Link> links, Requirement requirement, Settings settings, List<Correlation> correlations) {
        double[] slopes = new double[links.size()];
        Arrays.setAll(slopes, sum::weight);
        double[] middles =
                links.stream().mapToDouble(link -> link.limits().middle()).toArray();
        double constant = sum.constant;
        for (ContactLoop loop : loops) {
            LoopSeating seating = new LoopSeating(loop);
            LoopFloat play = new LoopFloat(loop);
            constant += play.range(seating.seat(middles)).middle();
            for (int link : new SeatedSum(LinearForm.ZERO, List.of(), List.of(loop)).involved()) {
                double step = Math.max(1e-6, 1e-3 * links.get(link).limits().width());
                double[] moved = middles.clone();
                moved[link] += step;
                double above = play.range(seating.seat(moved)).middle();
                moved[link] -= 2 * step;
                double slope =
                        Math.rint(1e3 * (above - play.range(seating.seat(moved)).middle()) / (2 * step) * 12) / 12e3;
                slopes[link] += slope;
                constant -= slope * middles[link];
            }
            if (loop.floatLink() >= 0) {
                slopes[loop.floatLink()] = 1;
            }
        }
        List<Link> sloped = IntStream.range(0, slopes.length)
                .mapToObj(i -> links.get(i).withSensitivity(slopes[i] + 0.0))
                .toList();
        return new Stack(sloped, requirement, settings, correlations, Math.rint(constant * 1e10) / 1e10 + 0.0, this);
    }

    /** The most play that a loop's exit was found to have, by moving one size after another to its better limit. */
    public static double widestPlay(ContactLoop loop, List<Link> links) {
        LoopSeating seating = new LoopSeating(loop);
        LoopFloat play = new LoopFloat(loop);
        Set<Integer> sizes = new SeatedSum(LinearForm.ZERO, List.of(), List.of(loop)).involved();
        double widest = 0;
        SplittableRandom random = new SplittableRandom(1);
        for (int start = 0; start < 1 + 400 / (1 + sizes.size()); start++) {
            boolean middling = start == 0;
            double[] values = links.stream()
                    .map(Link::limits)
                    .mapToDouble(limits ->
                            middling ? limits.middle() : random.nextBoolean() ? limits.lower() : limits.upper())
                    .toArray();
            for (int link : sizes) {
                Interval limits = links.get(link).limits();
                values[link] = limits.lower();
                double atLower = play.range(seating.seat(values)).width();
                values[link] = limits.upper();
                double atUpper = play.range(seating.seat(values)).width();
                values[link] = atLower > atUpper ? limits.lower() : limits.upper();
                widest = Math.max(widest, Math.max(atLower, atUpper));
            }
        }
        return Math.rint(widest * 1e9) / 1e9;
    }

    /** The links in a leeway or in a loop. */
    Set<Integer> involved() {
        Set<Integer> links = new TreeSet<>();
        for (Leeway leeway : leeways) {
            Collections.addAll(links, leeway.link(), leeway.draw());
            Arrays.stream(leeway.width().links).forEach(links::add);
        }
        loops.forEach(loop ->
                loop.stops().forEach(stop -> Arrays.stream(stop.gap().links).forEach(links::add)));
        return links;
    }

    /** The leeways and loops in groups that share no link. */
    List<SeatedSum> clusters(int links) {
        List<SeatedSum> pieces = Stream.concat(
                        leeways.stream().map(leeway -> new SeatedSum(sum, List.of(leeway), List.of())),
                        loops.stream().map(loop -> new SeatedSum(sum, List.of(), List.of(loop))))
                .toList();
        DisjointSets<Integer> joined = new DisjointSets<>();
        IntStream.range(0, pieces.size())
                .forEach(i -> pieces.get(i).involved().forEach(link -> joined.join(links + i, link)));
        return IntStream.range(0, pieces.size())
                .boxed()
                .collect(groupingBy(
                        i -> joined.leader(links + i),
                        LinkedHashMap::new,
                        Collectors.mapping(pieces::get, Collectors.toList())))
                .values()
                .stream()
                .map(group -> new SeatedSum(
                        sum,
                        group.stream().flatMap(piece -> piece.leeways.stream()).toList(),
                        group.stream().flatMap(piece -> piece.loops.stream()).toList()))
                .map(cluster -> new SeatedSum(sum.only(cluster.involved()), cluster.leeways, cluster.loops))
                .toList();
    }

    @Override
    public void evaluate(Stack stack, double[][] columns, int rows, double[] results) {
        double[] draws = new double[stack.links().size()];
        double[] values = new double[draws.length];
        List<LoopSeating> seatings = loops.stream().map(LoopSeating::new).toList();
        List<LoopFloat> floats = loops.stream().map(LoopFloat::new).toList();
        for (int row = 0; row < rows; row++) {
            build(columns, row, draws, values);
            results[row] = sum.at(values);
            for (int i = 0; i < loops.size(); i++) {
                int link = loops.get(i).floatLink();
                double share = link < 0
                        ? Double.NaN
                        : 0.5 + draws[link] / stack.links().get(link).limits().width();
                results[row] += floats.get(i).draw(seatings.get(i).seat(values), share);
            }
        }
    }

    void build(double[][] columns, int row, double[] draws, double[] values) {
        for (int link = 0; link < draws.length; link++) {
            draws[link] = columns[link][row];
        }
        Leeway.apply(leeways, draws, values);
    }

    /** A part that floats is in the middle of its play. */
    @Override
    public double nominal(Stack stack) {
        double[] nominals = stack.links().stream().mapToDouble(Link::nominal).toArray();
        double value = sum.at(nominals)
                + loops.stream()
                        .mapToDouble(loop -> new LoopFloat(loop)
                                .range(new LoopSeating(loop).seat(nominals))
                                .middle())
                        .sum();
        return Math.rint(value * 1e10) / 1e10 + 0.0;
    }

    /** With each link in its interval, the greatest build if {@code sign} is 1 and the least if it is −1. */
    public ExtremeBuild extreme(List<Link> links, List<Interval> box, int sign) {
        return ExtremeSearch.of(this, links, box, sign);
    }

    @Override
    public Estimate worstCase(Stack stack) {
        List<Interval> box = stack.links().stream().map(stack::basis).toList();
        ExtremeBuild least = extreme(stack.links(), box, -1);
        ExtremeBuild most = extreme(stack.links(), box, 1);
        Estimate estimate = Estimate.of(new Interval(least.value(), most.value()));
        return least.reached() && most.reached()
                ? estimate
                : estimate.warning(
                        "outer-bound",
                        "The parts can sit in too many ways to try them all, so the worst case is a safe outer bound.");
    }

    @Override
    public Optional<String> nonlinearity() {
        return loops.isEmpty() ? Optional.empty() : Optional.of("the seating of each build");
    }

    @Override
    public Optional<String> needsSimulation(Stack stack) {
        if (!loops.isEmpty()) {
            return Optional.of(
                    "contacts compete, so the sizes of each build decide what is summed; monte-carlo seats each build");
        }
        return involved().stream()
                .map(stack.links()::get)
                .filter(link -> stack.isCorrelated(link) || link.shape() instanceof Shape.Together)
                .findFirst()
                .map(link -> "a bonus or a float depends on " + link.name()
                        + ", which varies with other sizes; monte-carlo honours both")
                .or(() -> Optional.of("a float depends on too many sizes at once; monte-carlo honours them all")
                        .filter(why -> new ConditionalSum(this, stack.links()).isTooDeep()));
    }

    @Override
    public Set<Integer> coupled() {
        return involved();
    }

    @Override
    public Spread coupledSum(Stack stack, double noise) {
        return new ConditionalSum(this, stack.links()).spread(noise);
    }

    @Override
    public Spread coupledMoments(Stack stack) {
        return new ConditionalSum(this, stack.links()).moments();
    }

    /** A leeway counts as wide as middling sizes leave it, and a bonus moves with its zone. */
    @Override
    public double[] variances(Stack stack) {
        if (!loops.isEmpty()) {
            return new SeatingSurvey(this, stack).variances();
        }
        double[] means =
                stack.links().stream().mapToDouble(link -> link.spread().mean()).toArray();
        double[] values = new double[means.length];
        Leeway.apply(leeways, means, values);
        Map<String, Double> deviations = new HashMap<>();
        stack.links()
                .forEach(link -> deviations.put(
                        link.id(), link.sensitivity() * link.spread().sigma()));
        for (Leeway leeway : leeways) {
            deviations.put(
                    stack.links().get(leeway.link()).id(),
                    sum.weight(leeway.link())
                            * leeway.factor(values)
                            * stack.links().get(leeway.draw()).spread().sigma());
        }
        double[] parts = stack.covariances(link -> deviations.getOrDefault(link.id(), 0.0));
        for (Leeway leeway : leeways) {
            double cross = leeway.draw() == leeway.link() ? 0 : Math.sqrt(parts[leeway.link()] * parts[leeway.draw()]);
            parts[leeway.link()] += cross;
            parts[leeway.draw()] += cross;
        }
        return parts;
    }
}
