package org.tolchain.chain;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Ref;
import org.tolchain.size.Size;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;

/**
 * A line of the link table: a link, or something on the route that gives none.
 *
 * @param source the dimension, frame or part behind it
 * @param note what was assumed, why the row adds nothing, or what is wrong with it
 * @param takesGeneralTolerance true if the size has no tolerance of its own
 * @param faulty true if the row stops the analysis
 */
public record LinkRow(
        String id,
        LinkId cause,
        Ref source,
        String name,
        double sensitivity,
        @Nullable Link link,
        String note,
        boolean takesGeneralTolerance,
        boolean faulty) {
    static LinkRow of(Ref source, Link link, boolean takesGeneralTolerance) {
        return new LinkRow(
                link.id(),
                link.cause(),
                source,
                link.name(),
                link.sensitivity(),
                link,
                link.note(),
                takesGeneralTolerance,
                false);
    }

    static LinkRow idle(Frame frame, String reason) {
        return new LinkRow(
                frame.id(),
                LinkId.of(LinkId.Role.ZONE, frame.id()),
                frame.ref(),
                frame.label(),
                0,
                null,
                "nothing is added, as " + reason,
                false,
                false);
    }

    static LinkRow fault(LinkId cause, Ref source, String name, String reason) {
        return new LinkRow(cause.toString(), cause, source, name, 0, null, reason, false, true);
    }

    /** As the link stands in its stack. */
    LinkRow with(Link other) {
        return new LinkRow(
                other.id(),
                cause,
                source,
                other.name(),
                other.sensitivity(),
                other,
                other.note(),
                takesGeneralTolerance,
                false);
    }

    LinkRow withSensitivity(double other) {
        return new LinkRow(
                id,
                cause,
                source,
                name,
                other,
                link == null ? null : link.withSensitivity(other),
                note,
                takesGeneralTolerance,
                faulty);
    }

    public boolean isAssumed() {
        return isSize() && link != null && note.startsWith(Size.ASSUMED);
    }

    /** True if the row is a dimension's own size, which the table can edit. */
    public boolean isSize() {
        return cause.role() == LinkId.Role.SIZE;
    }
}
