package org.tolchain.planar.shape;

import org.jspecify.annotations.Nullable;
import org.tolchain.planar.solver.Term;

/**
 * Something that a part's drawing says of its shape: residual = 0.
 *
 * @param order among those of one precedence
 * @param size the variable of the dimension that says it, if one does
 */
record Equation(
        Precedence precedence,
        double order,
        Term residual,
        @Nullable Term size) {
    /** Where two say the same thing, the earlier counts. */
    enum Precedence {
        DEFINITION,
        FRAME,
        ANGLE,
        /** Edges drawn parallel or square stay so. */
        SQUARE,
        LENGTH,
        /** Rounds drawn on one axis, a fillet that runs into a face, a hole on a centre line. */
        IMPLIED
    }
}
