package org.tolchain.assembly;

import java.util.List;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/**
 * Something on a part that can be dimensioned, touched or picked. Its id is that of its first edge, as
 * {@code ENTITY/EDGE}, and so outlasts a move or a stretch.
 */
public sealed interface Feature {
    String id();

    /** Straight edges that are made as one. The normal points out of the material, and is the null vector if the outline does not tell. */
    record Face(String id, List<Curve.Segment> edges, Point normal) implements Feature {}

    /** A circle, or arcs of one. It has none if only a dimension shows it. */
    record Round(String id, Point centre, double radius, List<Curve.Arc> arcs) implements Feature {
        boolean reaches(Point point) {
            return arcs.isEmpty() || arcs.stream().anyMatch(arc -> arc.covers(point));
        }
    }

    /** A centre line, or the middle of a cylinder or a width that is seen from the side. */
    record Axis(String id, Curve.Segment line) implements Feature {}

    /** A corner, or a construction point such as a cone's apex. */
    record Corner(String id, Point at) implements Feature {}
}
