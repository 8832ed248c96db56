package org.tolchain.drawing;

import java.util.List;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** Questions about the edges near a point. */
public final class Edges {
    private Edges() {}

    /** The normals of a part's nearest edges; two at a corner. */
    public static List<Point> normals(Document document, PartPoint spot) {
        List<Curve> edges = document.entities().stream()
                .filter(entity -> spot.part().isEmpty() || entity.part().equals(spot.part()))
                .flatMap(entity -> entity.edges().stream())
                .toList();
        double nearest = edges.stream()
                .mapToDouble(edge -> edge.distance(spot.at()))
                .min()
                .orElse(0);
        return edges.stream()
                .filter(edge -> edge.distance(spot.at()) <= nearest + 1e-7 * (1 + nearest))
                .map(edge -> edge.tangent(edge.clamped(spot.at())).left())
                .toList();
    }

    /** True if the face at a spot is square to a direction, or if nothing is drawn there to say otherwise. */
    public static boolean facesAlong(Document document, PartPoint spot, Point direction) {
        List<Point> normals = normals(document, spot);
        return normals.isEmpty() || normals.stream().anyMatch(normal -> Math.abs(normal.cross(direction)) < 1e-3);
    }
}
