package org.tolchain.ui.tools;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.edit.Snaps;
import org.tolchain.drawing.plane.Point;

/**
 * The pointer, in the drawing's coordinates.
 *
 * @param raw where it is
 * @param at where it means, after snap, ortho and grid
 * @param reach how near counts as a hit
 */
public record Pointer(Point raw, Point at, double reach, boolean shift, Snaps.@Nullable Kind snap) {
    /** A typed point is exact, and hits only what it lies on. */
    Pointer typed(Point point) {
        return new Pointer(point, point, reach / 8, false, null);
    }
}
