package org.tolchain.planar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.shape.Freedom;
import org.tolchain.planar.shape.MadePart;
import org.tolchain.planar.shape.Variations;
import org.tolchain.planar.shape.Vector;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Program;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;

/** All that shapes and holds the parts, as one program, solved with every size at its nominal. */
final class Constraints {
    private static final int MOST_PARTS = 200;

    final Setup setup;
    final PlacedParts parts;
    final Holds holds;
    final List<Term> wanted;
    final Map<Term, Freedom> ungoverned = new LinkedHashMap<>();

    /** By its variable, the residual of each dimension that says what others have said. */
    final Map<Term, Term> spareSizes = new LinkedHashMap<>();

    /** What the pushed parts have travelled. */
    final Term travel;

    final Solution nominal;

    /** @param asking for the terms that are wanted of the parts */
    Constraints(
            Setup setup,
            List<Joint> joints,
            MadePart.Drawing drawing,
            List<StackSpec.Push> pushes,
            Function<PlacedParts, List<Term>> asking) {
        this.setup = setup;
        BadInput.unless(
                joints.stream()
                                .flatMap(joint -> Stream.of(
                                        joint.first().part(), joint.second().part()))
                                .distinct()
                                .count()
                        <= MOST_PARTS,
                "more than 200 parts lie between the picks, which is too many to solve in the plane");
        parts = new PlacedParts(setup.plane(), drawing, setup.angles(), setup.ground(), setup.scale(joints));
        holds = new Holds(parts, joints);
        wanted = asking.apply(parts);
        travel = pushes.stream()
                .filter(push -> parts.poses.containsKey(push.part()))
                .map(push -> parts.pose(push.part())
                        .of(Vector.of(
                                parts.terms,
                                setup.plane().outline(push.part()).box().centre()))
                        .dot(Point.polar(1, push.direction())))
                .reduce(parts.terms.constant(0), Term::plus);
        List<Elimination> systems = new ArrayList<>(List.of(parts.system));
        for (MadePart part : parts.made.values()) {
            MadePart.Closed closed = part.close();
            systems.add(closed.system());
            ungoverned.putAll(closed.free());
            spareSizes.putAll(closed.spare());
        }
        Program program = new Program(
                systems,
                Stream.of(
                                wanted.stream(),
                                Stream.of(travel),
                                holds.gaps.stream().map(Holds.Gap::gap),
                                holds.offsets.stream()
                                        .flatMap(offset -> Stream.of(offset.x(), offset.y(), offset.room())),
                                holds.spare.keySet().stream(),
                                holds.overhangs.values().stream(),
                                spareSizes.values().stream())
                        .flatMap(Function.identity())
                        .toList());
        nominal = Solution.drawn(program).movedTo(inputs(Setup.Range::nominal)).orElseThrow(this::misfit);
    }

    Setup.Range range(Variations.Variation variation) {
        return setup.ranges().apply(variation.cause());
    }

    /** Every cause at one of its figures, and every joint closed. */
    Map<Term, Double> inputs(ToDoubleFunction<Setup.Range> figure) {
        Map<Term, Double> inputs = new HashMap<>();
        Stream.concat(holds.slacks.stream(), holds.ties.keySet().stream()).forEach(slack -> inputs.put(slack, 0.0));
        parts.variations
                .all()
                .forEach(variation -> variation
                        .variables()
                        .forEach(variable -> inputs.put(
                                variable,
                                variation.variables().size() > 1 ? 0 : figure.applyAsDouble(range(variation)))));
        return inputs;
    }

    Obstacle.Met misfit() {
        List<Dimension> changed = parts.variations.all().stream()
                .filter(variation -> Math.abs(variation.variables().get(0).drawn()
                                - range(variation).middle())
                        > 10 * setup.plane().precision().tolerance() * parts.variations.scale)
                .flatMap(variation -> variation.cause() instanceof Cause.Size size
                        ? Stream.of(
                                setup.document().get(Dimension.class, size.id().source()))
                        : Stream.empty())
                .distinct()
                .limit(6)
                .toList();
        return Obstacle.met(
                Obstacle.Kind.NO_FIT,
                "the parts cannot be put together, or lock on the way there, with "
                        + (changed.isEmpty()
                                ? "their sizes"
                                : changed.stream().map(Dimension::described).collect(joining(", ")))
                        + " as written",
                "does not go together",
                changed.stream()
                        .flatMap(size -> Stream.ofNullable(size.placement()))
                        .map(drawn ->
                                drawn.vertex() == null ? new Curve.Segment(drawn.from(), drawn.to()) : drawn.sweep()));
    }

    /** The inputs that are sizes. */
    Map<Term, Cause.Size> sizes() {
        Map<Term, Cause.Size> sizes = new LinkedHashMap<>();
        parts.variations.all().forEach(variation -> {
            if (variation.cause() instanceof Cause.Size size) {
                sizes.put(variation.variables().get(0), size);
            }
        });
        return sizes;
    }
}
