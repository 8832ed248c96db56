package org.tolchain.drawing.plane;

import java.util.List;

/** Where curves meet. */
public final class Crossings {
    private Crossings() {}

    public static List<Point> of(Curve a, Curve b) {
        return extended(a, b).stream().filter(p -> a.covers(p) && b.covers(p)).toList();
    }

    /** Where the whole lines and circles meet. */
    public static List<Point> extended(Curve a, Curve b) {
        if (a instanceof Curve.Arc first && b instanceof Curve.Arc second) {
            return circles(first, second);
        }
        if (a instanceof Curve.Arc arc) {
            return chord(arc, b.at(b.parameter(arc.centre())), b.tangent(0));
        }
        if (b instanceof Curve.Arc) {
            return extended(b, a);
        }
        double sine = a.tangent(0).cross(b.tangent(0));
        return Math.abs(sine) < 1e-10
                ? List.of()
                : List.of(a.start()
                        .plus(a.tangent(0).times(b.start().minus(a.start()).cross(b.tangent(0)) / sine)));
    }

    /** The points at which lines from outside touch an arc. */
    public static List<Point> tangents(Point from, Curve.Arc arc) {
        return circles(arc, Curve.Arc.circle(from.middle(arc.centre()), from.distance(arc.centre()) / 2)).stream()
                .filter(arc::covers)
                .toList();
    }

    private static List<Point> circles(Curve.Arc a, Curve.Arc b) {
        double apart = a.centre().distance(b.centre());
        if (apart == 0) {
            return List.of();
        }
        Point along = b.centre().minus(a.centre()).unit();
        double toChord = (apart * apart + a.radius() * a.radius() - b.radius() * b.radius()) / (2 * apart);
        return chord(a, a.centre().plus(along.times(toChord)), along.left());
    }

    private static List<Point> chord(Curve.Arc circle, Point foot, Point direction) {
        double depth = circle.radius() - foot.distance(circle.centre());
        if (Math.abs(depth) <= 1e-10 * circle.radius()) {
            return List.of(foot);
        }
        if (depth < 0) {
            return List.of();
        }
        double half = Math.sqrt(depth * (2 * circle.radius() - depth));
        return List.of(foot.plus(direction.times(half)), foot.plus(direction.times(-half)));
    }
}
