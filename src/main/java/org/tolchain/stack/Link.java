package org.tolchain.stack;

import org.tolchain.size.Interval;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Spread;

/**
 * One size in a stack.
 *
 * @param band where the process puts the size; the limits if no process is given
 * @param spread the size's own distribution, before its sensitivity is applied
 * @param note what was assumed for this link; may be empty
 * @param cause what the link stands for, of which the id is the printed form
 */
public record Link(
        String id,
        String name,
        double sensitivity,
        double nominal,
        Interval limits,
        Interval band,
        Shape shape,
        Spread spread,
        double meanShift,
        String note,
        LinkId cause) {
    public Link(
            String id,
            String name,
            double sensitivity,
            double nominal,
            Interval limits,
            Interval band,
            Shape shape,
            Spread spread,
            double meanShift,
            String note) {
        this(
                id,
                name,
                sensitivity,
                nominal,
                limits,
                band,
                shape,
                spread,
                meanShift,
                note,
                LinkId.of(LinkId.Role.SIZE, id));
    }

    public static Link of(String id, double sensitivity, double nominal, Interval limits, Shape shape) {
        return new Link(id, id, sensitivity, nominal, limits, limits, shape, shape.on(limits), 0, "");
    }

    public Link withSensitivity(double other) {
        return new Link(id, name, other, nominal, limits, band, shape, spread, meanShift, note, cause);
    }

    public Link described(String otherName, String otherNote) {
        return new Link(id, otherName, sensitivity, nominal, limits, band, shape, spread, meanShift, otherNote, cause);
    }

    public Link identified(String printed, LinkId itsCause) {
        return new Link(printed, name, sensitivity, nominal, limits, band, shape, spread, meanShift, note, itsCause);
    }

    /** The same part, grown or shrunk by heat. */
    public Link times(double growth) {
        return new Link(
                id,
                name,
                sensitivity,
                nominal * growth,
                limits.times(growth),
                band.times(growth),
                shape,
                spread.times(growth),
                meanShift,
                note,
                cause);
    }

    /** What the link adds to the sum. */
    public Spread contribution() {
        return spread.times(sensitivity);
    }
}
