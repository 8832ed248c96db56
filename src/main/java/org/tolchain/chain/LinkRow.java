package org.tolchain.chain;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Ref;
import org.tolchain.stack.Link;

/**
 * A line of the link table: a link, or something on the route that gives none.
 *
 * @param source the dimension or frame behind it
 * @param note what was assumed, why the row adds nothing, or what is wrong with it
 * @param takesGeneralTolerance true if the size has no tolerance of its own
 * @param faulty true if the row stops the analysis
 */
public record LinkRow(
        String id,
        Ref source,
        String name,
        double sensitivity,
        @Nullable Link link,
        String note,
        boolean takesGeneralTolerance,
        boolean faulty) {
    static LinkRow of(Ref source, Link link) {
        return of(source, link, false);
    }

    static LinkRow of(Ref source, Link link, boolean takesGeneralTolerance) {
        return new LinkRow(
                link.id(), source, link.name(), link.sensitivity(), link, link.note(), takesGeneralTolerance, false);
    }

    static LinkRow idle(Frame frame, String reason) {
        return new LinkRow(
                frame.id(), frame.ref(), frame.label(), 0, null, "nothing is added, as " + reason, false, false);
    }

    static LinkRow fault(String id, Ref source, String name, double sensitivity, String reason) {
        return new LinkRow(id, source, name, sensitivity, null, reason, false, true);
    }

    LinkRow withSensitivity(double other) {
        return new LinkRow(
                id,
                source,
                name,
                other,
                link == null ? null : link.withSensitivity(other),
                note,
                takesGeneralTolerance,
                faulty);
    }

    /** True if the row is a dimension's own size, which the table can edit. */
    public boolean isSize() {
        return source.kind() == Dimension.class && (id.equals(source.id()) || id.startsWith(source.id() + "#"));
    }
}
