package org.tolchain.drawing;

import static java.util.Comparator.comparingDouble;

import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;

/** The general tolerance of an angle, which ISO 2768-1 gives by the length of its shorter leg. */
final class AngleLegs {
    private AngleLegs() {}

    /** Empty unless the dimension is a drawn angle with no tolerance of its own. */
    static Optional<SizeLimits> limits(Dimension dimension, Document document, GeneralTolerance general) {
        Placement drawn = dimension.placement();
        Point vertex = drawn == null ? null : drawn.vertex();
        if (drawn == null || vertex == null || !(dimension.size().tolerance() instanceof Tolerance.None)) {
            return Optional.empty();
        }
        double shorter = Math.min(
                leg(vertex, drawn.from(), dimension.part(), document),
                leg(vertex, drawn.to(), dimension.part(), document));
        // To a micrometre, so that a leg of 50 is in the row that ends there.
        return SizeLimits.ofAngle(
                dimension.size(), Math.rint(1e3 * document.unit().to(Unit.MM, shorter * drawn.scale())) / 1e3, general);
    }

    /** The edge along the leg that is nearest to its end; if there is none, the leg as it is drawn. */
    private static double leg(Point vertex, Point end, String part, Document document) {
        Point way = end.minus(vertex).unit();
        return document.entities().stream()
                .filter(entity -> part.isEmpty() || entity.part().equals(part))
                .flatMap(entity -> entity.edges().stream())
                .filter(edge -> edge instanceof Curve.Segment
                        && Stream.of(edge.start(), edge.end())
                                .allMatch(point -> Math.abs(way.cross(point.minus(vertex)))
                                        <= 5 * document.precision().tolerance()))
                .min(comparingDouble(edge -> edge.distance(end)))
                .map(edge -> edge.start().distance(edge.end()))
                .orElse(vertex.distance(end));
    }
}
