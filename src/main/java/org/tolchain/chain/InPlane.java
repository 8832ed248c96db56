package org.tolchain.chain;

import java.util.Optional;
import org.tolchain.planar.Measure;
import org.tolchain.planar.Mechanism;
import org.tolchain.planar.Obstacle;

/**
 * How a stack fared in the plane.
 *
 * @param measure empty if the picks mean nothing there
 * @param mechanism empty if there is an obstacle
 */
public record InPlane(Optional<Measure> measure, Optional<Mechanism> mechanism, Optional<Obstacle> obstacle) {}
