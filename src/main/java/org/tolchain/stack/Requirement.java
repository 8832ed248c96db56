package org.tolchain.stack;

import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.stats.Distribution;

/** The limits that a stack must keep. A side with no limit is infinite. */
public record Requirement(double lower, double upper) {
    public static final Requirement NONE = new Requirement(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Requirement {
        BadInput.unless(lower <= upper, "the lower limit is above the upper limit");
    }

    public boolean hasLower() {
        return Double.isFinite(lower);
    }

    public boolean hasUpper() {
        return Double.isFinite(upper);
    }

    public boolean isSet() {
        return hasLower() || hasUpper();
    }

    /** Widened by the rounding of a sum, so that a worst case exactly on a limit passes. */
    public Requirement lenient(double rounding) {
        return new Requirement(lower - rounding, upper + rounding);
    }

    public boolean holds(double value) {
        return value >= lower && value <= upper;
    }

    public double below(Distribution distribution) {
        return hasLower() ? distribution.below(lower) : 0;
    }

    public double above(Distribution distribution) {
        return hasUpper() ? distribution.above(upper) : 0;
    }

    @Override
    public String toString() {
        if (hasLower() && hasUpper()) {
            return "limits " + Decimals.plain(lower) + " to " + Decimals.plain(upper);
        }
        return hasLower()
                ? "at least " + Decimals.plain(lower)
                : hasUpper() ? "at most " + Decimals.plain(upper) : "no limits";
    }
}
