package org.tolchain.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;

/** Ellipses and splines as points. */
final class Splines {
    private static final int HIGHEST_DEGREE = 11;

    private Splines() {}

    /** The parameters are in radians; a negative ratio runs clockwise. */
    static List<Point> ellipse(Point centre, Point major, double ratio, double from, double to) {
        Motion stretch = new Motion(major, major.left().times(ratio), centre);
        double sweep = Math.toDegrees(to - from);
        double start = Math.toDegrees(from);
        return Curve.Arc.fromTo(Point.ORIGIN, 1, start, Math.abs(Math.abs(sweep) - 360) < 1e-3 ? start : start + sweep)
                .flattened()
                .stream()
                .map(stretch::of)
                .toList();
    }

    /** A rational B-spline; with no sound control points, the line through its fit points. */
    static List<Point> of(
            int degree, List<Double> knots, List<Point> controls, List<Double> weights, List<Point> fits) {
        if (degree < 1
                || degree > HIGHEST_DEGREE
                || controls.size() <= degree
                || knots.size() != controls.size() + degree + 1) {
            return fits.isEmpty() ? controls : fits;
        }
        int steps = degree == 1 ? 1 : Math.max(4, 32 / (controls.size() - degree));
        List<Point> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            double width = knots.get(span + 1) - knots.get(span);
            for (int i = points.isEmpty() ? 0 : 1; width > 0 && i <= steps; i++) {
                points.add(deBoor(degree, knots, controls, weights, span, knots.get(span) + width * i / steps));
            }
        }
        return points.stream().allMatch(point -> point.length() < 1e12) ? points : controls;
    }

    private static Point deBoor(
            int degree, List<Double> knots, List<Point> controls, List<Double> weights, int span, double t) {
        int first = span - degree;
        double[] weight = IntStream.rangeClosed(first, span)
                .mapToDouble(i -> weights.size() == controls.size() ? weights.get(i) : 1)
                .toArray();
        Point[] point = IntStream.rangeClosed(0, degree)
                .mapToObj(j -> controls.get(first + j).times(weight[j]))
                .toArray(Point[]::new);
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double share = (t - knots.get(first + j)) / (knots.get(span + j + 1 - level) - knots.get(first + j));
                point[j] = point[j - 1].toward(point[j], share);
                weight[j] = weight[j - 1] + share * (weight[j] - weight[j - 1]);
            }
        }
        return point[degree].times(1 / weight[degree]);
    }
}
