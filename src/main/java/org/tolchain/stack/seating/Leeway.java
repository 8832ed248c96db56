package org.tolchain.stack.seating;

import java.util.List;

/**
 * The room that this build's sizes leave to a bonus, a datum shift or a float. The link's limits are its widest; in a
 * build it shrinks in proportion to this width, and to nothing where the width is negative.
 *
 * @param draw the link whose draw says where in the room it lies: its own, or for a bonus the zone's
 * @param drawWidth the width of that link's limits
 * @param widest the width that it never passes, however far a size is out of tolerance
 */
public record Leeway(int link, int draw, double drawWidth, LinearForm width, double widest) {
    /** What the draw is multiplied by, with the other links at these values. */
    double factor(double[] values) {
        return Math.max(0, Math.min(widest, width.at(values))) / drawWidth;
    }

    /** The links' values in a build, from their draws. Each leeway comes after those that its width depends on. */
    public static void apply(List<Leeway> leeways, double[] draws, double[] values) {
        System.arraycopy(draws, 0, values, 0, draws.length);
        for (int i = 0; i < leeways.size(); i++) {
            Leeway leeway = leeways.get(i);
            values[leeway.link] = draws[leeway.draw] * leeway.factor(values);
        }
    }
}
