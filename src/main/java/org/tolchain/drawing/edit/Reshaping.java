package org.tolchain.drawing.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;

/** Keeps dimensions, frames, datums, contacts and picks on the geometry that they were put on. */
final class Reshaping {
    private record Change(Entity old, Entity now) {}

    private final Document document;
    private final BoxIndex<Change> changes;
    private final Motion motion;
    private final double tolerance;

    private Reshaping(Document document, List<Change> changes, Motion motion) {
        this.document = document;
        this.changes = new BoxIndex<>(changes, change -> Snaps.reach(change.old()));
        this.motion = motion;
        tolerance = 1e-6 * this.changes.box().diagonal() + 1e-9;
    }

    /**
     * Replaces entities by reshaped ones with the same ids.
     *
     * @param motion how whole entities moved, if they did
     */
    static Document reshape(Document document, List<Entity> reshaped, Motion motion) {
        Reshaping attachments = new Reshaping(
                document,
                reshaped.stream()
                        .map(now -> new Change(document.get(Entity.class, now.id()), now))
                        .toList(),
                motion);
        List<Item> followers = new ArrayList<>(reshaped);
        document.dimensions().forEach(dimension -> followers.add(attachments.follow(dimension)));
        Document moved = document.withAll(followers.stream()
                .filter(item -> !document.find(item.ref()).equals(Optional.of(item)))
                .toList());
        for (Frame frame : document.frames()) {
            moved = moved.with(frame.with(attachments.follow(frame.attachment(), moved)));
        }
        for (Datum datum : document.all(Datum.class)) {
            moved = moved.with(new Datum(datum.id(), attachments.follow(datum.attachment(), moved)));
        }
        for (Contact contact : document.all(Contact.class)) {
            moved = moved.without(contact.ref())
                    .with(new Contact(
                            attachments.follow(contact.first()),
                            attachments.follow(contact.second()),
                            contact.touching()));
        }
        for (StackSpec spec : document.stacks()) {
            if (spec.source() instanceof StackSpec.Picked picked) {
                moved = moved.with(attachments.follow(spec, picked));
            }
        }
        return moved;
    }

    private Optional<Point> carried(String part, Point point) {
        for (Change change : changes.within(Box.around(point, tolerance))) {
            if (!part.isEmpty() && !part.equals(change.old().part())) {
                continue;
            }
            List<Curve> old = change.old().geometry().curves();
            List<Curve> now = change.now().geometry().curves();
            for (int i = 0; i < old.size() && old.size() == now.size(); i++) {
                boolean onCentre =
                        old.get(i) instanceof Curve.Arc arc && arc.centre().distance(point) <= tolerance;
                if (!onCentre && old.get(i).distance(point) > tolerance) {
                    continue;
                }
                if (!motion.equals(Motion.NONE)) {
                    return Optional.of(motion.of(point));
                }
                if (!old.get(i).equals(now.get(i))) {
                    return Optional.of(
                            onCentre && now.get(i) instanceof Curve.Arc arc
                                    ? arc.centre()
                                    : now.get(i).at(old.get(i).clamped(point)));
                }
            }
            if (change.old().geometry() instanceof Geometry.Dot
                    && change.now().geometry() instanceof Geometry.Dot dot) {
                return Optional.of(dot.at());
            }
        }
        // A part that moves whole also carries what hangs beside its outline, such as an axis.
        boolean whole = !part.isEmpty()
                && !motion.equals(Motion.NONE)
                && document.entities().stream()
                                .filter(entity -> entity.part().equals(part))
                                .count()
                        == changes.all().stream()
                                .filter(change -> change.old().part().equals(part))
                                .count()
                && changes.all().stream().anyMatch(change -> change.old().part().equals(part));
        return whole ? Optional.of(motion.of(point)) : Optional.empty();
    }

    private PartPoint follow(PartPoint spot) {
        return carried(spot.part(), spot.at()).map(spot::movedTo).orElse(spot);
    }

    private Dimension follow(Dimension dimension) {
        Placement old = dimension.placement();
        if (old == null) {
            return dimension;
        }
        Optional<Point> from = carried(dimension.part(), old.from());
        Optional<Point> to = carried(dimension.part(), old.to());
        if (from.isEmpty() && to.isEmpty()) {
            return dimension;
        }
        if (from.isPresent() && to.isPresent() && !motion.equals(Motion.NONE)) {
            return dimension.placed(old.moved(motion));
        }
        Point vertex = old.vertex();
        Placement now = old.withEnds(
                from.orElse(old.from()),
                to.orElse(old.to()),
                vertex == null ? null : carried(dimension.part(), vertex).orElse(vertex));
        Point at = old.at();
        if (at != null) {
            Point drift = now.from().middle(now.to()).minus(old.from().middle(old.to()));
            now = now.withText(
                    at.plus(old.style() == Placement.Style.LINEAR ? now.axis().times(drift.dot(now.axis())) : drift));
        }
        return Dimensioning.redrawn(dimension, now, document.unit());
    }

    private Attachment follow(Attachment seat, Document moved) {
        PartPoint on = seat.on();
        Point at = seat.at();
        Point before = on == null ? textOf(document, seat) : on.at();
        Point after = on == null ? textOf(moved, seat) : follow(on).at();
        return before.equals(after)
                ? seat
                : new Attachment(
                        seat.feature(),
                        on == null ? null : on.movedTo(after),
                        at == null ? null : after.plus(motion.ofVector(at.minus(before))));
    }

    private static Point textOf(Document document, Attachment seat) {
        return document.find(Dimension.class, seat.feature())
                .map(Dimension::placement)
                .map(Placement::at)
                .orElse(Point.ORIGIN);
    }

    private StackSpec follow(StackSpec spec, StackSpec.Picked picked) {
        boolean both = Stream.of(picked.from(), picked.to())
                .allMatch(spot -> carried(spot.part(), spot.at()).isPresent());
        Point placed = spec.placed();
        return spec.with(new StackSpec.Picked(
                        follow(picked.from()),
                        follow(picked.to()),
                        both ? motion.ofAngle(picked.direction()) : picked.direction(),
                        picked.via()))
                .placedAt(both && placed != null ? motion.of(placed) : placed);
    }
}
