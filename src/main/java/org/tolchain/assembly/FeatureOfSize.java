package org.tolchain.assembly;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.size.Interval;

/**
 * A hole, a pin, a slot or a tab: two sides about an axis.
 *
 * @param side as stated, or else as the outline shows; null if neither tells
 * @param extent how far it runs across the direction
 * @param centred false for a width that merely has a frame, whose middle means nothing to other features
 */
public record FeatureOfSize(
        Callout callout,
        Site low,
        Site axis,
        Site high,
        Dimension.@Nullable Side side,
        Interval extent,
        boolean centred) {
    /** True for a circle, false for what is seen from the side. */
    public boolean isEndOn() {
        return axis.feature() instanceof Feature.Round;
    }

    public boolean has(Site site) {
        return site.equals(low) || site.equals(axis) || site.equals(high);
    }

    FeatureOfSize mapped(UnaryOperator<Site> site) {
        return new FeatureOfSize(callout, site.apply(low), axis, site.apply(high), side, extent, centred);
    }
}
