package org.tolchain.assembly;

import java.util.function.UnaryOperator;
import org.tolchain.drawing.plane.Point;

/**
 * A dimension between two sites.
 *
 * @param borrowed true if it is drawn to another feature, with which this one lines up
 */
public record Span(Callout callout, Site from, Site to, Point leaves, Point arrives, boolean borrowed) {
    /** What the written size is multiplied by to give {@code to} minus {@code from}. */
    public int sign(Point direction) {
        Point run = callout.placement().hasNoLength() ? callout.placement().axis() : arrives.minus(leaves);
        return callout.sign() * (run.dot(direction) < 0 ? -1 : 1);
    }

    Span mapped(UnaryOperator<Site> site) {
        return new Span(callout, site.apply(from), site.apply(to), leaves, arrives, borrowed);
    }
}
