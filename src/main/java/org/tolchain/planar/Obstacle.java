package org.tolchain.planar;

import java.util.List;
import java.util.stream.Stream;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/**
 * Why an assembly cannot be solved in the plane.
 *
 * @param marks what to light up on the drawing; a point is an edge of no length
 * @param label a few words to stand beside them
 */
public record Obstacle(Kind kind, String reason, String label, List<Curve> marks) {
    public enum Kind {
        FREE_PART,
        UNGOVERNED,
        CONTRADICTION,
        /** The parts do not go together at their nominal sizes. */
        NO_FIT,
        /** The picks say nothing that can be measured. */
        PICK
    }

    /** Carries an obstacle out of the solver. */
    public static final class Met extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Obstacle obstacle;

        Met(Obstacle obstacle) {
            super(obstacle.reason());
            this.obstacle = obstacle;
        }

        public Obstacle obstacle() {
            return obstacle;
        }
    }

    static Met met(Kind kind, String reason, String label, Stream<? extends Curve> marks) {
        return new Met(
                new Obstacle(kind, reason, label, marks.map(Curve.class::cast).toList()));
    }

    static Curve dot(Point at) {
        return new Curve.Segment(at, at);
    }
}
