package org.tolchain.planar;

import java.util.List;

/**
 * A build at one end of a stack's range.
 *
 * @param sizes each link's, in the stack's order
 * @param hasHoles true if some sizes within their limits were met that cannot be put together
 */
public record PlanarExtreme(double value, List<Double> sizes, boolean hasHoles) {}
