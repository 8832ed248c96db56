package org.tolchain.assembly;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;

/**
 * What a frame or a datum is on.
 *
 * @param site of a feature of size, its axis
 */
public record Target(Site site, @Nullable FeatureOfSize size) {
    static Target of(FeatureOfSize size) {
        return new Target(size.axis(), size);
    }

    Target mapped(UnaryOperator<Site> other) {
        return new Target(other.apply(site), size == null ? null : size.mapped(other));
    }

    /** The feature's middle, across the direction. */
    public double place(Point across) {
        return (size == null ? site.extent(across) : size.extent()).middle();
    }
}
