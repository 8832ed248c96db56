package org.tolchain.stats;

import org.tolchain.size.Interval;

/** A random size: offset + width·U + noise·Z, with U from the body and Z standard normal. */
public record Spread(double offset, double width, Body body, double noise) {
    public static Spread normal(double mean, double sigma) {
        return new Spread(mean, 0, new Densities.Flat(), sigma);
    }

    static Spread over(Interval band, Body body) {
        return new Spread(band.lower(), band.width(), body, 0);
    }

    /** A negative factor mirrors the shape: a subtracted link's skew points the other way. */
    public Spread times(double factor) {
        return factor >= 0
                ? new Spread(offset * factor, width * factor, body, noise * factor)
                : new Spread((offset + width) * factor, -width * factor, body.mirrored(), -noise * factor);
    }

    public boolean isNormal() {
        return width == 0;
    }

    public double mean() {
        return offset + width * body.mean();
    }

    public double variance() {
        return width * width * body.variance() + noise * noise;
    }

    public double sigma() {
        return Math.sqrt(variance());
    }
}
