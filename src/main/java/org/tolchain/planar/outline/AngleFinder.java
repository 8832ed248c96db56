package org.tolchain.planar.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Point;
import org.tolchain.stack.LinkId;

/** Binds the legs of a document's angle dimensions to its parts. */
final class AngleFinder {
    private final Plane plane;
    private final Document document;
    private final String ground;

    /** @param ground the part in which a driver's leg keeps its direction if it lies along nothing */
    AngleFinder(Plane plane, Document document, String ground) {
        this.plane = plane;
        this.document = document;
        this.ground = ground;
    }

    List<Angle> all() {
        List<Angle> angles = new ArrayList<>();
        for (Dimension dimension : document.dimensions()) {
            Placement drawn = dimension.placement();
            if (drawn == null || drawn.vertex() == null || !dimension.size().binds()) {
                continue;
            }
            Angle angle = dimension.part().isEmpty() && document.count(Part.class) > 0
                    ? between(dimension, drawn)
                    : on(dimension, drawn, plane.outline(dimension.part()));
            if (angle == null) {
                continue;
            }
            angles.add(angle);
            for (Part part : angle.drives() ? List.<Part>of() : document.parts()) {
                Part.Copy placing = document.placing(part.id());
                if (!placing.like().equals(part.id())
                        && placing.like().equals(angle.first().element().part())) {
                    angles.add(on(dimension, drawn.moved(placing.motion()), plane.outline(part.id())));
                }
            }
        }
        return angles;
    }

    private Angle on(Dimension dimension, Placement drawn, PartOutline part) {
        return new Angle(
                dimension,
                new LinkId(LinkId.Role.SIZE, dimension.id(), 1, part.part().copy(), ""),
                drawn,
                leg(part, drawn, drawn.from(), true),
                leg(part, drawn, drawn.to(), true));
    }

    private Angle.Leg leg(PartOutline part, Placement drawn, Point end, boolean own) {
        Point vertex = requireNonNull(drawn.vertex());
        Point way = end.minus(vertex).unit();
        double tolerance = part.precision().tolerance();
        Predicate<Element.Flat> along = flat -> Math.abs(flat.off(end)) <= 5 * tolerance
                && Math.abs(flat.off(vertex)) <= 5 * tolerance
                && Math.abs(flat.normal().dot(way)) < 1e-2;
        Optional<Element.Flat> edge = Stream.concat(
                        part.flatsThrough(end).stream(),
                        own ? Stream.concat(part.axes(), part.centreLines()) : Stream.empty())
                .filter(along)
                .findFirst();
        if (edge.isPresent()) {
            Point run = edge.get().normal().left();
            return new Angle.Leg(Angle.Kind.EDGE, edge.get(), run.times(run.dot(way) < 0 ? -1 : 1));
        }
        if (part.centre(end).isPresent() || part.isCorner(end)) {
            return new Angle.Leg(Angle.Kind.POINT, part.point(end), way);
        }
        Point kept = part.directions().along(end.minus(vertex));
        return new Angle.Leg(Angle.Kind.DIRECTION, part.point(vertex), kept.times(kept.dot(way) < 0 ? -1 : 1));
    }

    /** Null if neither leg is on any part. */
    private @Nullable Angle between(Dimension dimension, Placement drawn) {
        List<Angle.Leg> firsts = candidates(drawn, drawn.from());
        List<Angle.Leg> seconds = candidates(drawn, drawn.to());
        if (firsts.isEmpty() && seconds.isEmpty()) {
            return null;
        }
        Angle.Leg first = firsts.isEmpty() ? grounded(drawn, drawn.from(), seconds.get(0)) : firsts.get(0);
        Angle.Leg second = seconds.isEmpty() ? grounded(drawn, drawn.to(), first) : seconds.get(0);
        // Where two parts meet along a leg, the angle shapes the one that has both its edges.
        for (Angle.Leg one : firsts) {
            for (Angle.Leg other : seconds) {
                if (one.element().part().equals(other.element().part())
                        && Stream.of(one, other).allMatch(leg -> leg.kind() == Angle.Kind.EDGE)
                        && reach(one, drawn.from())
                                <= reach(first, drawn.from())
                                        + document.precision().tolerance()
                        && reach(other, drawn.to())
                                <= reach(second, drawn.to())
                                        + document.precision().tolerance()) {
                    return on(dimension, drawn, plane.outline(one.element().part()));
                }
            }
        }
        return new Angle(dimension, LinkId.of(LinkId.Role.SIZE, dimension.id()), drawn, first, second);
    }

    private static double reach(Angle.Leg leg, Point end) {
        return leg.element() instanceof Element.Flat flat ? flat.distance(end) : 0;
    }

    /** Parts that turn about the vertex come first, since a crank's pin is its rod's too. */
    private List<Angle.Leg> candidates(Placement drawn, Point end) {
        Point vertex = requireNonNull(drawn.vertex());
        return plane.parts().stream()
                .map(part -> leg(part, drawn, end, false))
                .filter(leg -> leg.kind() == Angle.Kind.EDGE
                        || (leg.kind() == Angle.Kind.POINT
                                && hasPoint(leg.element().part(), vertex)))
                .sorted(Comparator.<Angle.Leg, Boolean>comparing(
                                leg -> plane.outline(leg.element().part())
                                        .centre(vertex)
                                        .isEmpty())
                        .thenComparing(Angle.Leg::kind)
                        .thenComparingDouble(leg -> reach(leg, end)))
                .toList();
    }

    private boolean hasPoint(String part, Point at) {
        return plane.outline(part).centre(at).isPresent()
                || !plane.outline(part).edgesAt(at).isEmpty();
    }

    /** The ground's, unless that has the other leg or lacks edges this way; then that of the part which the other turns in. */
    private Angle.Leg grounded(Placement drawn, Point end, Angle.Leg other) {
        Point vertex = requireNonNull(drawn.vertex());
        Predicate<PartOutline> square =
                part -> part.directions().hasEdges(part.directions().along(end.minus(vertex)));
        PartOutline held = plane.outline(ground);
        boolean usable = !ground.equals(other.element().part());
        PartOutline part = plane.parts().stream()
                .filter(each -> !(usable && square.test(held)))
                .filter(each -> !each.id().equals(other.element().part())
                        && each.centre(vertex).isPresent())
                .filter(each -> !usable || square.test(each))
                .min(Comparator.comparing(each -> !square.test(each)))
                .orElse(held);
        return leg(part, drawn, end, false);
    }
}
