package org.tolchain.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Size;

/**
 * A feature of size, seen along a direction: two sides about an axis.
 *
 * @param tag empty, or "#2" and so on for the further holes of a pattern
 * @param reach from the centre to the upper side
 * @param round true for a circle, false for a cylinder or a width seen from the side
 */
record Feature(Dimension dimension, String tag, String part, Point centre, Point reach, boolean round) {
    Point side(int sign) {
        return centre.plus(reach.times(sign));
    }

    /** The features that a drawn dimension gives along a direction. */
    static List<Feature> of(Dimension dimension, String part, Point direction, Sheet sheet) {
        Placement placement = requireNonNull(dimension.placement());
        Point centre = placement.from().middle(placement.to());
        boolean diameter =
                dimension.size().measure() == Size.Measure.DIAMETER || placement.style() == Placement.Style.CIRCLE;
        double radius = placement.measured() / placement.scale() / 2;
        List<Point> circles = diameter
                ? sheet.arcs(part).stream()
                        .filter(arc -> Math.abs(arc.radius() - radius) <= sheet.tolerance())
                        .map(Curve.Arc::centre)
                        .distinct()
                        .toList()
                : List.of();
        if (placement.style() == Placement.Style.CIRCLE
                || circles.stream().anyMatch(other -> other.distance(centre) <= sheet.tolerance())) {
            List<Feature> features =
                    new ArrayList<>(List.of(new Feature(dimension, "", part, centre, direction.times(radius), true)));
            List<Point> others = circles.stream()
                    .filter(other -> other.distance(centre) > sheet.tolerance())
                    .toList();
            // "4X Ø6" covers the other three only if there is no doubt which they are.
            if (others.size() < dimension.size().count()) {
                others.forEach(other -> features.add(new Feature(
                        dimension, "#" + (features.size() + 1), part, other, direction.times(radius), true)));
            }
            return features;
        }
        boolean centred = diameter || sheet.isCentred(dimension);
        return centred && sheet.runsAlong(placement, direction)
                ? List.of(new Feature(dimension, "", part, centre, direction.times(radius), false))
                : List.of();
    }
}
