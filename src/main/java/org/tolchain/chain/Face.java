package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/**
 * A part and a position along a stack's direction.
 *
 * @param marks what shows the face on the drawing
 */
public record Face(int number, String part, double position, List<Mark> marks) {
    public enum Kind {
        FLAT,
        ROUND,
        AXIS,
        POINT
    }

    /** An edge across the direction, the crest of an arc, an axis, or the end of a dimension. */
    public record Mark(Kind kind, Curve.Segment span) {
        static Mark at(Kind kind, Point point) {
            return new Mark(kind, new Curve.Segment(point, point));
        }

        boolean isMaterial() {
            return kind == Kind.FLAT || kind == Kind.ROUND;
        }

        Interval extent(Point across) {
            return new Interval(
                    Math.min(span.from().dot(across), span.to().dot(across)),
                    Math.max(span.from().dot(across), span.to().dot(across)));
        }
    }

    public Mark nearestMark(Point point) {
        return marks.stream()
                .min(comparingDouble(mark -> mark.span().distance(point)))
                .orElseThrow();
    }

    public Point nearest(Point point) {
        return nearestMark(point).span().nearest(point);
    }

    public double distance(Point point) {
        return nearest(point).distance(point);
    }

    public boolean isDimensioned() {
        return marks.stream().anyMatch(mark -> mark.kind() == Kind.POINT);
    }

    /** The middle of its longest mark. */
    public Point middle() {
        return marks.stream()
                .max(comparingDouble(mark -> mark.span().box().diagonal()))
                .orElseThrow()
                .span()
                .at(0.5);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Face face && number == face.number;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
