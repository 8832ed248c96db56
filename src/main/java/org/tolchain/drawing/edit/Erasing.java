package org.tolchain.drawing.edit;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Measurements;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.Remap;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;

/** Erases items, and leaves no reference to them behind. */
public final class Erasing {
    private Erasing() {}

    /** A part goes with all that is on it. A link of a listed stack is refused: the stack would quietly change its sum. */
    public static Document erase(Document given, Collection<Ref> selection) {
        Set<Ref> gone = new HashSet<>(selection);
        Document document = PartCopies.handedOver(given, gone);
        for (Item item : document.items()) {
            Ref lost = gone.contains(item.ref())
                    ? null
                    : item.needs().stream().filter(gone::contains).findFirst().orElse(null);
            if (lost == null) {
                continue;
            }
            if (item instanceof StackSpec spec) {
                throw new BadInput(
                        lost.kind() == Part.class
                                ? "The stack " + spec.label() + " is picked on that part. Delete the stack first."
                                : lost.id() + " is a link of the stack " + spec.label() + ". Remove it there first.");
            }
            BadInput.unless(
                    !(item instanceof Measurements) || gone.containsAll(item.needs()),
                    lost.id()
                            + " was measured together with other sizes. Drop those measurements first, in its Properties.");
            gone.add(item.ref());
        }
        Document rest = document;
        for (Ref ref : gone) {
            rest = rest.without(ref);
        }
        return rest.remapped(new Remap() {
            @Override
            public Optional<String> wanted(Ref ref) {
                return Optional.of(ref.id()).filter(id -> !gone.contains(ref));
            }
        });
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
        Set<Ref> used = Stream.of(changed.stacks(), changed.frames(), changed.all(Datum.class))
                .flatMap(List::stream)
                .flatMap(item -> item.needs().stream())
                .collect(toSet());
        return erase(
                changed,
                old.needs().stream()
                        .filter(ref -> !used.contains(ref)
                                && changed.find(ref)
                                        .filter(item ->
                                                item instanceof Dimension dimension && dimension.placement() == null)
                                        .isPresent())
                        .toList());
    }
}
