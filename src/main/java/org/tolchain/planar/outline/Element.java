package org.tolchain.planar.outline;

import java.util.List;
import org.tolchain.assembly.Feature;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** A feature as the plane sees it, where it is drawn. */
public sealed interface Element {
    String part();

    Point at();

    /** What shows it on the drawing; a point is an edge of no length. */
    default List<Curve> marks() {
        return List.of(new Curve.Segment(at(), at()));
    }

    String noun();

    /** "the face of Hub at (0, 27.645)". */
    default String described(Document document) {
        return "the " + noun() + (part().isEmpty() ? "" : " of " + document.partName(part())) + " at (" + at() + ")";
    }

    /**
     * A face or an axis.
     *
     * @param at its middle
     * @param normal out of the material, if it is {@code sided}
     */
    record Flat(
            String part,
            String id,
            Point at,
            Point normal,
            double length,
            boolean sided,
            boolean axis,
            List<Curve> marks)
            implements Element {
        @Override
        public String noun() {
            return axis ? "axis" : "face";
        }

        public double off(Point point) {
            return point.minus(at).dot(normal);
        }

        public Point foot(Point point) {
            return point.minus(normal.times(off(point)));
        }

        /** The first or the last of its points, going to the left of the normal. */
        public Point end(int sign) {
            return at.plus(normal.left().times(sign * length / 2));
        }

        public double distance(Point point) {
            return marks.stream()
                    .mapToDouble(mark -> mark.distance(point))
                    .min()
                    .orElseThrow();
        }
    }

    /** A circle, or arcs of one. {@code convex} is 1 with the material inside, −1 outside, and 0 if nothing tells. */
    record Rim(String part, Feature.Round round, int convex) implements Element {
        @Override
        public Point at() {
            return round.centre();
        }

        public double radius() {
            return round.radius();
        }

        @Override
        public List<Curve> marks() {
            return round.arcs().isEmpty() ? List.of(Curve.Arc.circle(at(), radius())) : List.copyOf(round.arcs());
        }

        @Override
        public String noun() {
            return "round";
        }

        public boolean reaches(Point point, double slack) {
            return marks().stream().anyMatch(arc -> arc.distance(point) <= slack);
        }

        /** In degrees. */
        public double sweep() {
            return round.arcs().stream()
                    .mapToDouble(arc -> Math.abs(arc.sweep()))
                    .sum();
        }
    }

    record Centre(Rim rim) implements Element {
        @Override
        public String part() {
            return rim.part();
        }

        @Override
        public Point at() {
            return rim.at();
        }

        @Override
        public String noun() {
            return "centre";
        }
    }

    /** A corner, or a construction point such as a cone's apex. */
    record Corner(String part, Point at) implements Element {
        @Override
        public String noun() {
            return "corner";
        }
    }
}
