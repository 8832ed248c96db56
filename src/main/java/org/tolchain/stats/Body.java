package org.tolchain.stats;

/** A density on 0..1: the bounded part of a {@link Spread}. Its upper end is reached through {@link #mirrored()}. */
public interface Body {
    double density(double u);

    double mean();

    double variance();

    Body mirrored();

    /** Below this lies less than 1e-20 of the mass. */
    default double floor() {
        return 0;
    }

    /** Near 0 the mass below u grows as this power of u. */
    default double power() {
        return 1;
    }

    /** Where the density has a corner; 0 if it has none. */
    default double corner() {
        return 0;
    }
}
