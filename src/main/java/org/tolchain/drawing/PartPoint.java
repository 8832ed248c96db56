package org.tolchain.drawing;

import org.tolchain.drawing.plane.Point;

/** A point on a face of a part. The part is empty in a drawing that has none. */
public record PartPoint(String part, Point at) {
    public PartPoint movedTo(Point other) {
        return new PartPoint(part, other);
    }
}
