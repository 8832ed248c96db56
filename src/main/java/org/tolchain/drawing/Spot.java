package org.tolchain.drawing;

import org.tolchain.drawing.plane.Point;

/** A point on a face of a part. The part is empty in a drawing that has none. */
public record Spot(String part, Point at) {
    public Spot movedTo(Point other) {
        return new Spot(part, other);
    }
}
