package org.tolchain.drawing;

import java.util.List;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** Questions about the edges near a point. */
public final class Edges {
    private Edges() {}

    /** A part's nearest edges; two at a corner. An empty part is any. */
    public static List<Curve> nearest(Document document, PartPoint on) {
        return nearest(
                document.placedEntities().stream()
                        .filter(entity -> on.part().isEmpty() || entity.part().equals(on.part()))
                        .flatMap(entity -> entity.edges().stream())
                        .toList(),
                on.at(),
                document.precision());
    }

    public static List<Curve> nearest(List<Curve> edges, Point point, Precision precision) {
        double nearest =
                edges.stream().mapToDouble(edge -> edge.distance(point)).min().orElse(0);
        return edges.stream()
                .filter(edge -> precision.same(edge.distance(point), nearest))
                .toList();
    }

    public static List<Point> normals(Document document, PartPoint on) {
        return nearest(document, on).stream()
                .map(edge -> edge.tangent(edge.clamped(on.at())).left())
                .toList();
    }

    /** True if the face at a point is square to a direction, or if nothing is drawn there to say otherwise. */
    public static boolean facesAlong(Document document, PartPoint on, Point direction) {
        List<Point> normals = normals(document, on);
        return normals.isEmpty() || normals.stream().anyMatch(normal -> Math.abs(normal.cross(direction)) < 1e-3);
    }
}
