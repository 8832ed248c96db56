package org.tolchain.drawing;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;

/**
 * What a frame or a datum applies to: a size, a face, or nothing yet.
 *
 * @param feature a dimension's id
 * @param at where the symbol stands; null to hang it under its size or beside its face
 */
public record Attachment(
        @Nullable String feature,
        @Nullable PartPoint on,
        @Nullable Point at) {
    public static final Attachment LOOSE = new Attachment(null, null, null);

    public Attachment {
        BadInput.unless(feature == null || on == null, "give \"feature\" or \"on\", not both");
    }

    public boolean isLoose() {
        return feature == null && on == null;
    }

    public Attachment withSymbol(@Nullable Point other) {
        return new Attachment(feature, on, other);
    }

    Attachment remapped(Remap remap) {
        return new Attachment(
                feature == null ? null : remap.dimension(feature), on == null ? null : remap.point(on), at);
    }

    public Attachment moved(Motion motion) {
        return new Attachment(
                feature, on == null ? null : on.movedTo(motion.of(on.at())), at == null ? null : motion.of(at));
    }
}
