package org.tolchain.drawing.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Covariation;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Measurements;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;

/** Erases items, and leaves no reference to them behind. */
public final class Erasing {
    private Erasing() {}

    /** A part goes with all that is on it. A link of a listed stack is refused: the stack would quietly change its sum. */
    public static Document erase(Document document, Collection<Ref> selection) {
        Set<Ref> gone = new HashSet<>(selection);
        Predicate<PartPoint> onGonePart = spot -> gone.contains(new Ref(Part.class, spot.part()));
        Predicate<String> goneDimension = id -> gone.contains(new Ref(Dimension.class, id));
        Predicate<Attachment> unseated = seat -> (seat.feature() != null && goneDimension.test(seat.feature()))
                || (seat.on() != null && onGonePart.test(seat.on()));
        Moving.entities(document, selection).forEach(entity -> gone.add(entity.ref()));
        mark(gone, document.dimensions(), dimension -> gone.contains(new Ref(Part.class, dimension.part())));
        mark(gone, document.frames(), frame -> unseated.test(frame.attachment()));
        mark(gone, document.all(Datum.class), datum -> unseated.test(datum.attachment()));
        mark(
                gone,
                document.all(Contact.class),
                contact -> onGonePart.test(contact.first()) || onGonePart.test(contact.second()));
        mark(
                gone,
                document.all(Covariation.class),
                pair -> goneDimension.test(pair.correlation().first())
                        || goneDimension.test(pair.correlation().second()));
        document.all(Measurements.class).stream()
                .filter(measured -> !gone.contains(measured.ref()))
                .flatMap(measured -> measured.dimensions().stream())
                .filter(goneDimension)
                .findFirst()
                .ifPresent(id -> {
                    throw new BadInput(
                            id
                                    + " was measured together with other sizes. Drop those measurements first, in its Properties.");
                });
        Document rest = document;
        for (StackSpec spec : document.stacks()) {
            if (gone.contains(spec.ref())) {
                continue;
            }
            if (spec.source() instanceof StackSpec.Picked picked) {
                BadInput.unless(
                        !onGonePart.test(picked.from()) && !onGonePart.test(picked.to()),
                        "The stack " + spec.label() + " is picked on that part. Delete the stack first.");
                rest = rest.with(spec.with(picked.through(
                        picked.via().stream().filter(goneDimension.negate()).toList())));
            }
            named(spec).filter(gone::contains).findFirst().ifPresent(ref -> {
                throw new BadInput(ref.id() + " is a link of the stack " + spec.label() + ". Remove it there first.");
            });
        }
        for (Ref ref : gone) {
            rest = rest.without(ref);
        }
        return rest;
    }

    /** As {@link #erase}, but a placed result only leaves the drawing: its stack stays. */
    public static Document fromSheet(Document document, Collection<Ref> selection) {
        Document rest = erase(
                document,
                selection.stream().filter(ref -> ref.kind() != StackSpec.class).collect(Collectors.toSet()));
        return rest.withAll(rest.stacks().stream()
                .filter(spec -> selection.contains(spec.ref()))
                .map(spec -> spec.placedAt(null))
                .toList());
    }

    /** Drops a stack or some of its links, and the typed dimensions that nothing else then uses. */
    public static Document replaceStack(Document document, StackSpec old, @Nullable StackSpec now) {
        Document changed = now == null ? document.without(old.ref()) : document.with(now);
        Set<Ref> used = changed.stacks().stream().flatMap(Erasing::named).collect(Collectors.toSet());
        Stream.concat(
                        changed.frames().stream().map(Frame::attachment),
                        changed.all(Datum.class).stream().map(Datum::attachment))
                .map(Attachment::feature)
                .filter(Objects::nonNull)
                .forEach(id -> used.add(new Ref(Dimension.class, id)));
        return erase(
                changed,
                named(old)
                        .filter(ref -> !used.contains(ref)
                                && changed.find(ref)
                                        .filter(item ->
                                                item instanceof Dimension dimension && dimension.placement() == null)
                                        .isPresent())
                        .toList());
    }

    private static <T extends Item> void mark(Set<Ref> gone, List<T> items, Predicate<T> goes) {
        items.stream().filter(goes).forEach(item -> gone.add(item.ref()));
    }

    private static Stream<Ref> named(StackSpec spec) {
        if (spec.source() instanceof StackSpec.Computed computed) {
            return computed.formula().variables().stream().map(variable -> new Ref(Dimension.class, variable.id()));
        }
        return spec.source() instanceof StackSpec.Listed listed
                ? listed.entries().stream()
                        .flatMap(entry -> entry instanceof StackSpec.PinFloat play
                                ? Stream.of(new Ref(Dimension.class, play.hole()), new Ref(Dimension.class, play.pin()))
                                : Stream.of(new Ref(
                                        entry instanceof StackSpec.OfFrame ? Frame.class : Dimension.class,
                                        entry.id())))
                : Stream.empty();
    }
}
