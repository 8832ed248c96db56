package org.tolchain.drawing;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Says what becomes of the things that an item refers to. Each {@link Item} hands all its references through one of
 * these, so an edit that copies, regroups or erases need not know what refers to what.
 */
public interface Remap {
    /** The id that takes the place of one that the item cannot do without. */
    default String needed(Ref ref) {
        return ref.id();
    }

    /** The same for a reference that the item can lose, such as a stack's {@code via}; empty to drop it. */
    default Optional<String> wanted(Ref ref) {
        return Optional.of(needed(ref));
    }

    default PartPoint point(PartPoint on) {
        return new PartPoint(part(on.part()), on.at());
    }

    default String part(String id) {
        return id.isEmpty() ? id : needed(new Ref(Part.class, id));
    }

    default String dimension(String id) {
        return needed(new Ref(Dimension.class, id));
    }

    /** Moves the points on faces, and leaves all else. */
    static Remap ofPoints(UnaryOperator<PartPoint> move) {
        return new Remap() {
            @Override
            public PartPoint point(PartPoint on) {
                return move.apply(on);
            }
        };
    }
}
