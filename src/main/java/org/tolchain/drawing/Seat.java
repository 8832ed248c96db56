package org.tolchain.drawing;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;

/**
 * What a frame or a datum applies to: a size, a face, or nothing yet.
 *
 * @param feature a dimension's id
 * @param at where the symbol stands; null to hang it under its size or beside its face
 */
public record Seat(
        @Nullable String feature,
        @Nullable Spot on,
        @Nullable Point at) {
    public static final Seat LOOSE = new Seat(null, null, null);

    public Seat {
        BadInput.unless(feature == null || on == null, "give \"feature\" or \"on\", not both");
    }

    public boolean isLoose() {
        return feature == null && on == null;
    }

    public Seat withSymbol(@Nullable Point other) {
        return new Seat(feature, on, other);
    }

    public Seat mapped(UnaryOperator<Point> move) {
        return new Seat(
                feature, on == null ? null : on.movedTo(move.apply(on.at())), at == null ? null : move.apply(at));
    }
}
