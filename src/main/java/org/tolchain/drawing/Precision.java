package org.tolchain.drawing;

import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Unit;

/**
 * What counts as the same place in one drawing.
 *
 * @param size the drawing's diagonal
 * @param tolerance points closer than this are one
 */
public record Precision(double size, double tolerance) {
    /** A small share of the drawing, but never so much that a real clearance reads as contact. */
    static Precision of(Box drawing, Unit unit) {
        double size = drawing.diagonal();
        return new Precision(size, Math.max(1e-7 * size + 1e-12, Math.min(1e-5 * size, Unit.MM.to(unit, 0.002))));
    }

    public boolean same(double a, double b) {
        return Math.abs(a - b) <= tolerance;
    }

    public boolean same(Point a, Point b) {
        return a.distance(b) <= tolerance;
    }

    /** True if the point is on the curve, or at its centre. */
    public boolean isOn(Point point, Curve curve) {
        return curve.distance(point) <= tolerance || (curve instanceof Curve.Arc arc && same(arc.centre(), point));
    }
}
