package org.tolchain.planar;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.drawing.Document;
import org.tolchain.graph.DisjointSets;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.seating.Play;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;

/** Sorts the stops that did not hold the parts into groups that share no slack, and finds those that contradict. */
final class Plays {
    /** A play, and the joint of each of its stops. */
    record Found(Play play, List<Joint> joints) {}

    private static final double LEAST_SLOPE = 1e-6;

    private final Constraints constraints;
    private final Solution solution;
    private final Holds holds;
    private final Map<Term, Map<Term, Double>> slopes = new HashMap<>();
    private final Set<Term> varying = new HashSet<>();

    Plays(Constraints constraints, Solution solution) {
        this.constraints = constraints;
        this.solution = solution;
        holds = constraints.holds;
        constraints.parts.variations.all().forEach(variation -> varying.addAll(variation.variables()));
    }

    private Map<Term, Double> slopes(Term term) {
        return slopes.computeIfAbsent(term, key -> {
            Map<Term, Double> all =
                    holds.slacks.contains(term) ? new HashMap<>(Map.of(term, 1.0)) : solution.slopes(term);
            all.values().removeIf(slope -> Math.abs(slope) < LEAST_SLOPE);
            return all;
        });
    }

    private List<Term> slacksOf(Term... terms) {
        return Stream.of(terms)
                .flatMap(term -> slopes(term).keySet().stream())
                .filter(holds.slacks::contains)
                .toList();
    }

    private boolean varies(Term term) {
        return Math.abs(solution.of(term))
                        > 2 * constraints.setup.plane().precision().tolerance()
                || slopes(term).entrySet().stream()
                        .anyMatch(slope -> varying.contains(slope.getKey()) && Math.abs(slope.getValue()) > 1e-4);
    }

    /** Stops at a pin, a driver or a contact that asks for what pins and drivers have settled, and that nothing can give way to. */
    void checkContradictions() {
        Map<Term, Joint> spare = new LinkedHashMap<>(holds.spare);
        holds.gaps.stream()
                .filter(gap -> gap.closed() && slacksOf(gap.gap()).isEmpty())
                .forEach(gap -> spare.put(gap.gap(), gap.joint()));
        spare.forEach((residual, joint) -> {
            if (varies(residual)) {
                Document document = constraints.setup.document();
                List<Joint> all = Stream.concat(
                                Stream.of(joint),
                                holds.ties.keySet().stream()
                                        .filter(slopes(residual)::containsKey)
                                        .map(holds.ties::get))
                        .distinct()
                        .toList();
                throw Obstacle.met(
                        Obstacle.Kind.CONTRADICTION,
                        all.stream().map(each -> each.described(document)).collect(joining(" and "))
                                + (all.size() > 1 ? " contradict each other" : " contradicts the parts' dimensions")
                                + ": not all can hold once the sizes vary. Take one away, or draw a pin with its play",
                        "contradict each other",
                        all.stream().map(each -> Obstacle.dot(each.at())));
            }
        });
    }

    /**
     * Those that can move what is measured.
     *
     * @param push how much more a pushed part's travel counts than a gap
     */
    List<Found> of(List<Term> measure, double push) {
        DisjointSets<Term> joined = new DisjointSets<>();
        Set<Term> live = new HashSet<>();
        BiConsumer<List<Term>, Boolean> join = (slacks, lively) -> slacks.forEach(slack -> {
            joined.join(slack, slacks.get(0));
            if (lively) {
                live.add(slack);
            }
        });
        // A stop that is closed whatever the sizes are, such as the far end of a square face, changes nothing.
        holds.gaps.forEach(gap -> join.accept(
                slacksOf(gap.gap()),
                !gap.closed()
                        || varies(gap.gap())
                        || slopes(gap.gap()).keySet().stream().anyMatch(constraints.ungoverned::containsKey)));
        slacksOf(constraints.travel).stream()
                .filter(slack -> slopes(constraints.travel).getOrDefault(slack, 0.0) > 0)
                .forEach(live::add);
        // A joint is in one play, so that a pin which rocks in its hole is one link.
        holds.gaps.stream()
                .collect(groupingBy(Holds.Gap::joint))
                .values()
                .forEach(ends ->
                        join.accept(slacksOf(ends.stream().map(Holds.Gap::gap).toArray(Term[]::new)), false));
        holds.offsets.forEach(offset -> join.accept(slacksOf(offset.x(), offset.y()), true));
        Set<Term> measured = Set.copyOf(slacksOf(measure.toArray(Term[]::new)));
        Map<Term, List<Holds.Gap>> gaps = holds.gaps.stream()
                .filter(gap -> !slacksOf(gap.gap()).isEmpty())
                .collect(groupingBy(gap -> joined.leader(slacksOf(gap.gap()).get(0))));
        Map<Term, List<Holds.Offset>> offsets = holds.offsets.stream()
                .filter(offset -> !slacksOf(offset.x(), offset.y()).isEmpty())
                .collect(groupingBy(
                        offset -> joined.leader(slacksOf(offset.x(), offset.y()).get(0))));
        return holds.slacks.stream()
                .collect(groupingBy(joined::leader, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(group -> group.getValue().stream().anyMatch(live::contains)
                        && group.getValue().stream().anyMatch(measured::contains))
                .map(group -> play(
                        group.getValue(),
                        gaps.getOrDefault(group.getKey(), List.of()),
                        offsets.getOrDefault(group.getKey(), List.of()),
                        measure,
                        push))
                .toList();
    }

    private Found play(
            List<Term> slacks, List<Holds.Gap> gaps, List<Holds.Offset> offsets, List<Term> measure, double push) {
        Function<Term, Play.Wall> wall = term -> new Play.Wall(
                term,
                slacks.stream()
                        .mapToDouble(slack -> slopes(term).getOrDefault(slack, 0.0))
                        .toArray());
        double[] pull = Arrays.stream(wall.apply(constraints.travel).slopes())
                .map(slope -> -push * slope)
                .toArray();
        gaps.stream()
                .filter(Holds.Gap::closed)
                .map(gap -> wall.apply(gap.gap()).slopes())
                .forEach(more -> Arrays.setAll(pull, i -> pull[i] + more[i]));
        return new Found(
                new Play(
                        slacks,
                        gaps.stream().map(gap -> wall.apply(gap.gap())).toList(),
                        offsets.stream()
                                .map(offset ->
                                        new Play.Ring(wall.apply(offset.x()), wall.apply(offset.y()), offset.room()))
                                .toList(),
                        pull,
                        measure.stream().map(end -> wall.apply(end).slopes()).toList(),
                        constraints.setup.plane().precision().size()),
                Stream.concat(
                                gaps.stream().map(Holds.Gap::joint),
                                offsets.stream().map(Holds.Offset::joint))
                        .toList());
    }
}
