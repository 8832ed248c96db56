package org.tolchain.drawing.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.Remap;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Motion;

/** Copies items out of a document and into one. */
public final class Copying {
    private Copying() {}

    /** Whole parts become copies that share their drawing; anything else is duplicated. */
    public static Document copy(Document document, Collection<Ref> selection, Motion motion) {
        List<Part> parts = document.parts().stream()
                .filter(part -> selection.contains(part.ref()))
                .toList();
        Set<String> whole = parts.stream().map(Part::id).collect(toSet());
        List<Ref> rest = selection.stream()
                .filter(ref -> ref.kind() != Part.class
                        && document.find(ref)
                                .filter(item -> isOf(document, item, whole))
                                .isEmpty())
                .toList();
        return paste(PartCopies.add(document, parts, motion), extract(document, rest), motion);
    }

    private static boolean isOf(Document document, Item item, Set<String> parts) {
        return item.needs().stream()
                .anyMatch(ref -> ref.kind() == Part.class
                        ? parts.contains(ref.id())
                        : document.find(ref)
                                .filter(needed -> isOf(document, needed, parts))
                                .isPresent());
    }

    /** The selection as a document of its own, with all that hangs on it alone: a part brings its whole drawing. */
    public static Document extract(Document given, Collection<Ref> selection) {
        Document document = given;
        for (Part part : given.parts()) {
            if (selection.contains(part.ref()) && part.needs().stream().anyMatch(like -> !selection.contains(like))) {
                document = PartCopies.detach(document, part.id());
            }
        }
        Set<Ref> taken = new HashSet<>();
        List<Item> items = new ArrayList<>();
        for (Item item : document.items()) {
            boolean hangs = !(item instanceof Part) && !item.needs().isEmpty() && taken.containsAll(item.needs());
            if (!(item instanceof StackSpec) && (hangs || selection.contains(item.ref()))) {
                taken.add(item.ref());
                items.add(loosened(item, taken));
            }
        }
        // A stray line or dimension still names its part.
        Document source = document;
        List<Part> named = items.stream()
                .flatMap(item -> item.needs().stream())
                .filter(ref -> ref.kind() == Part.class && !taken.contains(ref))
                .map(ref -> source.get(Part.class, ref.id()).copying(null))
                .toList();
        return Document.empty(document.unit()).withAll(items).withAll(named).remapped(new Remap() {
            @Override
            public Optional<String> wanted(Ref ref) {
                return Optional.of(ref.id()).filter(id -> taken.contains(ref));
            }
        });
    }

    /** A symbol that is copied without its size hangs on nothing. */
    private static Item loosened(Item item, Set<Ref> taken) {
        if (item.needs().stream().allMatch(ref -> ref.kind() != Dimension.class || taken.contains(ref))) {
            return item;
        }
        Attachment loose = Attachment.LOOSE.withSymbol(Moving.labelPlace(item));
        return item instanceof Frame frame ? frame.with(loose) : item instanceof Datum datum ? datum.with(loose) : item;
    }

    /** Adds a clip under new ids. A part copied whole becomes a new part; single entities join the part they came from. */
    public static Document paste(Document document, Document foreign, Motion motion) {
        Document clip = Converting.to(foreign.with(foreign.header().withGeneralTolerance(null)), document.unit());
        Document pasted = document;
        Map<String, String> parts = new HashMap<>();
        for (Part part : clip.parts()) {
            long known = count(document, part);
            boolean same = document.find(Part.class, part.id()).equals(Optional.of(part));
            if (!same || part.copy() != null || (known > 0 && known == count(clip, part))) {
                String id = pasted.find(part.ref()).isEmpty() ? part.id() : pasted.freshId(Part.class, "P");
                parts.put(part.id(), id);
                pasted = pasted.with(part.withId(id).withName(same ? part.label() + " (copy)" : part.label()));
            }
        }
        for (Part part : clip.parts()) {
            Part.Copy copy = part.copy();
            if (copy != null) {
                pasted = pasted.edit(
                        Part.class,
                        requireNonNull(parts.get(part.id())),
                        added -> added.copying(Part.Copy.of(
                                parts.getOrDefault(copy.like(), copy.like()),
                                motion.inverse().then(copy.motion()).then(motion))));
            }
        }
        return into(pasted, clip, parts, motion);
    }

    private static long count(Document document, Part part) {
        return document.entities().stream()
                .filter(entity -> entity.part().equals(part.id()))
                .count();
    }

    /** Adds all but the clip's parts, for which the map gives the ids. */
    static Document into(Document document, Document clip, Map<String, String> parts, Motion motion) {
        Map<Ref, String> ids = new HashMap<>();
        parts.forEach((old, now) -> ids.put(new Ref(Part.class, old), now));
        Remap remap = new Remap() {
            @Override
            public String needed(Ref ref) {
                return ids.getOrDefault(ref, ref.id());
            }
        };
        Document pasted = document;
        for (Item item : clip.items()) {
            if (!(item instanceof Part)) {
                Item added = renamed(Moving.carried(item, motion).remapped(remap), pasted);
                ids.put(item.ref(), added.id());
                pasted = pasted.with(added);
            }
        }
        // A lower segment may be listed before its upper one, whose id was not known then.
        for (Frame frame : clip.frames()) {
            pasted = pasted.edit(
                    Frame.class,
                    remap.needed(frame.ref()),
                    added -> added.with(frame.remapped(remap).gauging()));
        }
        return DatumLetters.kept(clip, pasted, remap);
    }

    private static Item renamed(Item item, Document document) {
        if (item instanceof Entity entity) {
            return entity.withId(document.freshId(Entity.class, "g"));
        }
        if (item instanceof Dimension dimension) {
            return dimension.withId(document.freshId(Dimension.class, "D"));
        }
        return item instanceof Frame frame
                ? frame.withId(document.freshId(Frame.class, "F"))
                : item instanceof Datum datum ? Datum.in(document, datum.letter(), datum.attachment()) : item;
    }
}
