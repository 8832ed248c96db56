package org.tolchain.chain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.FeatureOfSize;
import org.tolchain.assembly.Site;
import org.tolchain.assembly.Target;
import org.tolchain.drawing.Frame;

/**
 * Where a frame holds one feature along a line.
 *
 * @param size the feature of size whose axis it is, and which earns the bonus
 * @param reference the first datum that locates along the line; null if none does, and the frame holds its features to each other
 * @param datums the features of that datum: two for a common one
 * @param pattern a tighter frame that holds this feature to the others of its pattern
 */
record Location(
        Frame frame,
        int instance,
        String copy,
        Site feature,
        @Nullable FeatureOfSize size,
        Frame.@Nullable Reference reference,
        List<Share> datums,
        @Nullable Location pattern) {
    /** A datum feature, with how much of its stray and shift this feature takes. */
    record Share(String letter, Target target, double share) {}

    Location within(@Nullable Location tighter) {
        return new Location(frame, instance, copy, feature, size, reference, datums, tighter);
    }
}
