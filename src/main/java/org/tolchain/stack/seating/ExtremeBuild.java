package org.tolchain.stack.seating;

import java.util.List;

/**
 * The build that gives a stack its least or its greatest value.
 *
 * @param sizes each link's value
 * @param places for each loop, the place of each of its parts
 * @param reached false if the search gave up, and the value is only a bound that no build passes
 */
public record ExtremeBuild(double value, List<Double> sizes, List<List<Double>> places, boolean reached) {}
