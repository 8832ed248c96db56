package org.tolchain.drawing.plane;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tolchain.size.Interval;

/** A straight or circular edge. Its parameter runs from 0 at its start to 1 at its end, and carries on beyond them. */
public sealed interface Curve {
    Point at(double t);

    /** The parameter of the nearest point on the whole line or circle. */
    double parameter(Point point);

    Curve between(double from, double to);

    /** The parallel curve this far to the left. */
    Curve offset(double left);

    /** The direction of travel, of length 1. */
    Point tangent(double t);

    Box box();

    /** Points close enough to draw it by. */
    List<Point> flattened();

    default Point start() {
        return at(0);
    }

    default Point end() {
        return at(1);
    }

    default double clamped(Point point) {
        return Math.max(0, Math.min(1, parameter(point)));
    }

    default Point nearest(Point point) {
        return at(clamped(point));
    }

    default double distance(Point point) {
        return nearest(point).distance(point);
    }

    /** How far its ends reach along a unit vector. */
    default Interval along(Point direction) {
        double first = start().dot(direction);
        double last = end().dot(direction);
        return new Interval(Math.min(first, last), Math.max(first, last));
    }

    default boolean covers(Point point) {
        double t = parameter(point);
        return t >= -1e-9 && t <= 1 + 1e-9;
    }

    /** The edge between two vertices of a polyline. A bulge is the tangent of a quarter of the arc's sweep. */
    static Curve bulged(Point from, Point to, double bulge) {
        if (Math.abs(bulge) < 1e-9 || from.equals(to)) {
            return new Segment(from, to);
        }
        Point centre = from.middle(to).plus(to.minus(from).left().times((1 - bulge * bulge) / (4 * bulge)));
        return new Arc(centre, centre.distance(from), from.minus(centre).angle(), 4 * Math.toDegrees(Math.atan(bulge)));
    }

    default double bulge() {
        return this instanceof Arc arc ? Math.tan(Math.toRadians(arc.sweep()) / 4) : 0;
    }

    record Segment(Point from, Point to) implements Curve {
        @Override
        public Point at(double t) {
            return from.toward(to, t);
        }

        @Override
        public double parameter(Point point) {
            Point run = to.minus(from);
            return run.dot(run) == 0 ? 0 : point.minus(from).dot(run) / run.dot(run);
        }

        @Override
        public Curve between(double first, double last) {
            return new Segment(at(first), at(last));
        }

        @Override
        public Curve offset(double left) {
            Point step = tangent(0).left().times(left);
            return new Segment(from.plus(step), to.plus(step));
        }

        @Override
        public Point tangent(double t) {
            return to.minus(from).unit();
        }

        @Override
        public Box box() {
            return Box.of(from, to);
        }

        @Override
        public List<Point> flattened() {
            return List.of(from, to);
        }
    }

    /** A positive sweep runs anticlockwise; 360 is a circle. */
    record Arc(Point centre, double radius, double startAngle, double sweep) implements Curve {
        private static final double FLATTENING_STEP = 4;

        public static Arc circle(Point centre, double radius) {
            return new Arc(centre, radius, 0, 360);
        }

        /** Anticlockwise from one angle to another. */
        public static Arc fromTo(Point centre, double radius, double from, double to) {
            double sweep = turned(to - from);
            return new Arc(centre, radius, from, sweep == 0 ? 360 : sweep);
        }

        /** Empty if the points are in a line. */
        public static Optional<Arc> through(Point a, Point b, Point c) {
            Point first = b.minus(a);
            Point second = c.minus(b);
            double half = Math.atan2(first.cross(second), first.dot(second));
            return Math.abs(Math.sin(half)) > 1e-7 && bulged(a, c, Math.tan(half / 2)) instanceof Arc arc
                    ? Optional.of(arc)
                    : Optional.empty();
        }

        private static double turned(double degrees) {
            return (degrees % 360 + 360) % 360;
        }

        public boolean isCircle() {
            return Math.abs(sweep) >= 360;
        }

        @Override
        public Point at(double t) {
            return centre.plus(Point.polar(radius, startAngle + t * sweep));
        }

        @Override
        public double parameter(Point point) {
            double size = Math.abs(sweep);
            double travelled = turned(Math.signum(sweep) * (point.minus(centre).angle() - startAngle));
            // In the gap, count from the nearer end.
            return size == 0 ? 0 : (travelled > (size + 360) / 2 ? travelled - 360 : travelled) / size;
        }

        @Override
        public Arc between(double first, double last) {
            return new Arc(centre, radius, startAngle + first * sweep, (last - first) * sweep);
        }

        @Override
        public Arc offset(double left) {
            return new Arc(centre, radius - Math.signum(sweep) * left, startAngle, sweep);
        }

        @Override
        public Point tangent(double t) {
            return Point.polar(Math.signum(sweep), startAngle + t * sweep).left();
        }

        public List<Point> quadrants() {
            return IntStream.range(0, 4)
                    .mapToObj(i -> centre.plus(Point.polar(radius, 90.0 * i)))
                    .filter(this::covers)
                    .toList();
        }

        @Override
        public Box box() {
            return Box.of(start(), end()).union(Box.of(quadrants()));
        }

        @Override
        public List<Point> flattened() {
            int steps = (int) Math.max(2, Math.ceil(Math.abs(sweep) / FLATTENING_STEP));
            return IntStream.rangeClosed(0, steps)
                    .mapToObj(i -> at((double) i / steps))
                    .toList();
        }
    }
}
