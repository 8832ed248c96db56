package org.tolchain.stats;

/** A distribution whose two tails are computed apart, so that neither is lost in 1 − p. */
public interface Distribution {
    double mean();

    double sigma();

    /** P(X &lt; x). */
    double below(double x);

    /** P(X &gt; x). */
    double above(double x);

    /** The value that leaves this share below it. */
    double lowerLimit(double tail);

    /** The value that leaves this share above it. */
    double upperLimit(double tail);

    /** The share between two values, taken from the nearer tail. */
    default double between(double from, double to) {
        return Math.max(0, to <= mean() ? below(to) - below(from) : above(from) - above(to));
    }
}
