package org.tolchain.assembly;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/**
 * Two surfaces that cannot pass each other.
 *
 * @param low the one that looks along the direction
 * @param extent where they meet, across the direction
 * @param drawnClosed false for the side of a pin that is drawn with play
 * @param fit the pin and hole whose sides these are, if any
 */
public record Touch(
        Site low,
        Site high,
        Point onLow,
        Point onHigh,
        Interval extent,
        boolean drawnClosed,
        @Nullable PinFit fit) {
    public record PinFit(FeatureOfSize hole, FeatureOfSize pin) {
        /** A screw is centred by its thread, whatever the two are drawn as. */
        public boolean isThreaded() {
            return hole.callout().kind() == Callout.Kind.THREAD;
        }

        boolean joins(Site a, Site b) {
            return (hole.has(a) && pin.has(b)) || (hole.has(b) && pin.has(a));
        }
    }

    public boolean joins(Site a, Site b) {
        return (low.equals(a) && high.equals(b)) || (low.equals(b) && high.equals(a));
    }
}
