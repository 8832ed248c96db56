package org.tolchain.drawing;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;

/**
 * Where a dimension is drawn.
 *
 * @param from on a radius, the centre; on an ordinate, the origin
 * @param direction the angle along which it measures; null if it is aligned with its points
 * @param at where the text stands; null to be placed clear of the others
 * @param vertex of an angle
 * @param scale real size over drawn size, for a view that is not 1:1
 */
public record Placement(
        Style style,
        Point from,
        Point to,
        @Nullable Double direction,
        @Nullable Point at,
        @Nullable Point vertex,
        double scale) {
    public enum Style {
        LINEAR,
        CIRCLE,
        RADIUS,
        ANGLE,
        ORDINATE
    }

    public Placement {
        BadInput.unless((style == Style.ANGLE) == (vertex != null), "an angle, and only an angle, has a \"vertex\"");
        BadInput.unless(scale > 0, "scale must be above 0");
    }

    public static Placement linear(Point from, Point to, @Nullable Double direction, @Nullable Point at) {
        return new Placement(Style.LINEAR, from, to, direction, at, null, 1);
    }

    /** The unit vector along which it measures. */
    public Point axis() {
        return direction == null ? to.minus(from).unit() : Point.polar(1, direction);
    }

    /** The drawn size, times the scale. */
    public double measured() {
        return vertex != null
                ? Math.abs(sweep().sweep())
                : Math.abs(to.minus(from).dot(axis())) * scale;
    }

    /** An angle's arc: the one of the two that passes the text. */
    public Curve.Arc sweep() {
        Point centre = requireNonNull(vertex);
        double radius = centre.distance(at == null ? from : at);
        Curve.Arc forward = Curve.Arc.fromTo(
                centre, radius, from.minus(centre).angle(), to.minus(centre).angle());
        boolean passes = at == null ? forward.sweep() <= 180 : forward.covers(at);
        return passes ? forward : new Curve.Arc(centre, radius, forward.startAngle(), forward.sweep() - 360);
    }

    public Placement withText(@Nullable Point other) {
        return new Placement(style, from, to, direction, other, vertex, scale);
    }

    public Placement withEnds(Point otherFrom, Point otherTo, @Nullable Point otherVertex) {
        return new Placement(style, otherFrom, otherTo, direction, at, otherVertex, scale);
    }

    public Placement moved(Motion motion) {
        return new Placement(
                style,
                motion.of(from),
                motion.of(to),
                direction == null ? null : (motion.ofAngle(direction) + 360) % 180,
                at == null ? null : motion.of(at),
                vertex == null ? null : motion.of(vertex),
                scale);
    }
}
