package org.tolchain.planar.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Ref;
import org.tolchain.stack.LinkId;

/** Something that differs from build to build. The chain makes links of it, as it does along one line. */
public sealed interface Cause {
    /** The dimension or the frame that allows it. */
    default Ref source() {
        if (this instanceof Size size) {
            return new Ref(Dimension.class, size.id().source());
        }
        if (this instanceof Crests crests) {
            return crests.first().source();
        }
        return (this instanceof Zone zone
                        ? zone.frame()
                        : this instanceof Pattern pattern ? pattern.wider() : ((Shift) this).owner())
                .ref();
    }

    /** A length, or an angle in degrees. Its side is null if nothing tells it. */
    record Size(LinkId id, String part, Dimension.@Nullable Side side) implements Cause {}

    /** What a frame allows one feature of one part. */
    record Zone(
            Effect effect,
            Frame frame,
            int instance,
            String copy,
            @Nullable Size size) implements Cause {}

    enum Effect {
        STRAY,
        /** More material on a face. */
        GROWTH,
        /** What a size takes beyond its own. */
        ROOM
    }

    /** A profile on a round moves its two crests apart, and so its centre by half their difference. */
    record Crests(Zone first, Zone second) implements Cause {}

    /** How far a pattern strays as a whole, where a tighter frame holds its features to each other. */
    record Pattern(Frame wider, Frame tighter, String copy) implements Cause {}

    /** A datum's float about its boundary; {@code own} are the frames on the datum feature. */
    record Shift(
            Frame owner,
            Frame.Reference reference,
            String letter,
            String copy,
            @Nullable Size size,
            List<Frame> own) implements Cause {}
}
