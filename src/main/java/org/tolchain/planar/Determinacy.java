package org.tolchain.planar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.drawing.Document;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.seating.Seating;
import org.tolchain.planar.shape.Freedom;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Term;

/** Stops a stack whose value the drawing does not settle: a part can move, or a size that counts has no dimension. */
final class Determinacy {
    /** A part that its sizes tilt by a few minutes of arc gives every lever arm a slope below this. */
    static final double LEAST_SLOPE = 3e-3;

    /** Rocking in play does the same, and more. */
    static final double LEAST_SLOPE_WITH_PLAY = 0.03;

    private final Constraints constraints;
    private final Probe probe;
    private final Document document;
    private final Set<Term> inputs;
    private final double size;

    /** What the measure changes by for each drawing unit that counts in full. */
    private final double unit;

    Determinacy(Constraints constraints, Probe probe, double unit) {
        this.constraints = constraints;
        this.probe = probe;
        this.unit = unit;
        document = constraints.setup.document();
        inputs = probe.inputs();
        size = constraints.setup.plane().precision().size();
    }

    /** A real step is tried, since a crank at its dead centre is free though its slope is 0. */
    void checkFreeParts() {
        probe.values(List.of(Map.of()), Seating.Place.BY_SHARE, 0.5, 0, (play, row, seating) -> {
            if (Double.isInfinite(seating.width())) {
                Joint joint = probe.plays().get(play).joints().get(0);
                throw free(
                        constraints.setup,
                        (joint.second().part().equals(constraints.setup.ground()) ? joint.first() : joint.second())
                                .part(),
                        ", as it is stopped on one side only");
            }
        });
        Elimination system = constraints.parts.system;
        Map<Term, String> partOf = new HashMap<>();
        constraints.parts.poses.forEach((part, pose) -> pose.unknowns().forEach(unknown -> partOf.put(unknown, part)));
        ToDoubleFunction<Term> travel = unknown -> 0.05
                * constraints
                        .setup
                        .plane()
                        .outline(requireNonNull(partOf.get(unknown)))
                        .size();
        probe.effects(
                        system.free().stream().filter(inputs::contains).toList(),
                        unknown -> travel.applyAsDouble(unknown) / system.reach(unknown),
                        false)
                .forEach((unknown, change) -> {
                    if (change > 2e-4 * unit * travel.applyAsDouble(unknown)) {
                        throw free(constraints.setup, requireNonNull(partOf.get(unknown)), "");
                    }
                });
    }

    static Obstacle.Met free(Setup setup, String part, String since) {
        String name =
                part.isEmpty() ? "what belongs to no part" : setup.document().partName(part);
        return Obstacle.met(
                Obstacle.Kind.FREE_PART,
                name + " can move" + since
                        + ", and the result with it. Hold it with a contact, a pin, or an angle to another part",
                name + " can move",
                setup.plane().outline(part).part().edges().stream());
    }

    void checkSizes() {
        List<Term> open = constraints.ungoverned.keySet().stream()
                .filter(inputs::contains)
                .toList();
        ToDoubleFunction<Term> reach =
                unknown -> requireNonNull(constraints.ungoverned.get(unknown)).reach();
        double step = 1e-5 * size;
        Map<Term, Double> weights = new LinkedHashMap<>();
        if (probe.plays().isEmpty()) {
            probe.gauge()
                    .ends()
                    .forEach(end -> probe.start().slopes(end).forEach((input, slope) -> {
                        if (constraints.ungoverned.containsKey(input)) {
                            weights.merge(
                                    input,
                                    Math.abs(slope * probe.gauge().factor()) / reach.applyAsDouble(input) / LEAST_SLOPE,
                                    Math::max);
                        }
                    }));
        } else {
            probe.effects(open, unknown -> step / reach.applyAsDouble(unknown), true)
                    .forEach((unknown, change) -> weights.put(unknown, change / step / LEAST_SLOPE_WITH_PLAY));
        }
        List<Freedom> missing = open.stream()
                .filter(unknown -> weights.getOrDefault(unknown, 0.0) > unit)
                .map(unknown -> requireNonNull(constraints.ungoverned.get(unknown)))
                .toList();
        if (!missing.isEmpty()) {
            throw Obstacle.met(
                    Obstacle.Kind.UNGOVERNED,
                    missing.stream()
                                    .collect(groupingBy(
                                            freedom -> freedom.element().part(),
                                            LinkedHashMap::new,
                                            Collectors.toList()))
                                    .values()
                                    .stream()
                                    .flatMap(this::sentences)
                                    .limit(3)
                                    .collect(joining("; "))
                            + ", and the result depends on that",
                    "no dimension",
                    missing.stream()
                            .flatMap(freedom -> freedom.element().marks().stream())
                            .distinct());
        }
    }

    /** Of one part. Each place that is missing stands for a group of features that dimensions do join. */
    private Stream<String> sentences(List<Freedom> missing) {
        Function<Freedom.Kind, List<String>> named = kind -> missing.stream()
                .filter(freedom -> freedom.kind() == kind)
                .map(freedom -> freedom.element().described(document))
                .distinct()
                .toList();
        List<String> places = named.apply(Freedom.Kind.PLACE);
        return Stream.of(
                        named.apply(Freedom.Kind.SIZE).stream().map(round -> "no dimension gives the size of " + round),
                        places.stream()
                                .limit(1)
                                .map(first -> places.size() == 1
                                        ? "no dimension places " + first
                                        : "no dimension joins " + first + " to "
                                                + String.join(" or ", places.subList(1, Math.min(3, places.size())))),
                        named.apply(Freedom.Kind.ANGLE).stream().map(face -> "no dimension gives the angle of " + face))
                .flatMap(Function.identity());
    }
}
