package org.tolchain.planar.outline;

import static java.util.Objects.requireNonNull;

import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Point;
import org.tolchain.stack.LinkId;

/** An angle dimension with what its legs stand for. With both legs on one part it shapes that part; else it is a driver. */
public record Angle(Dimension dimension, LinkId id, Placement placement, Leg first, Leg second) {
    /**
     * An edge, a line from the vertex to a point, or a mere direction in a part.
     *
     * @param element the edge or the point; for a mere direction, the vertex
     * @param way from the vertex, of length 1
     */
    public record Leg(Kind kind, Element element, Point way) {}

    /** In order of precedence. */
    public enum Kind {
        EDGE,
        POINT,
        DIRECTION
    }

    public Point vertex() {
        return requireNonNull(placement.vertex());
    }

    public boolean drives() {
        return !first.element().part().equals(second.element().part());
    }

    /** 1 if it runs anticlockwise from the first leg to the second, else −1. */
    public int sign() {
        return placement.sweep().sweep() < 0 ? -1 : 1;
    }

    /** Between the legs as the parts have them, in radians and with that sign. */
    public double drawn() {
        double roughly = Math.toRadians(placement.sweep().sweep());
        double exactly = Math.atan2(first.way().cross(second.way()), first.way().dot(second.way()));
        return roughly + Math.IEEEremainder(exactly - roughly, 2 * Math.PI);
    }
}
