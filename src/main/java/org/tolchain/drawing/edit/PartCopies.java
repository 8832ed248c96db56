package org.tolchain.drawing.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.Remap;
import org.tolchain.drawing.plane.Motion;

/** Makes copies of parts, which share their drawing, and keeps each drawing with the one part that holds it. */
public final class PartCopies {
    private PartCopies() {}

    /** Adds a copy of each part, where the motion puts it. The contacts between them are copied too. */
    public static Document add(Document document, List<Part> parts, Motion motion) {
        Document copied = document;
        Map<String, String> ids = new HashMap<>();
        for (Part part : parts) {
            Part.Copy placing = document.placing(part.id());
            Part drawn = document.get(Part.class, placing.like());
            long made = copied.parts().stream()
                    .filter(other -> other.copy() != null && other.copy().like().equals(drawn.id()))
                    .count();
            String id = copied.freshId(Part.class, "P");
            ids.put(part.id(), id);
            copied = copied.with(Part.named(id, drawn.label() + " " + (made + 2))
                    .copying(Part.Copy.of(drawn.id(), placing.motion().then(motion))));
        }
        Remap onCopies =
                Remap.ofPoints(on -> new PartPoint(ids.getOrDefault(on.part(), on.part()), motion.of(on.at())));
        return copied.withAll(document.all(Contact.class).stream()
                .filter(contact -> contact.needs().stream().allMatch(part -> ids.containsKey(part.id())))
                .map(contact -> contact.remapped(onCopies))
                .toList());
    }

    /** What was drawn or written on a copy goes to the drawing that it shares. */
    public static Document gathered(Document document) {
        Set<String> copies = document.parts().stream()
                .filter(part -> part.copy() != null)
                .map(Part::id)
                .collect(toSet());
        if (copies.isEmpty()) {
            return document;
        }
        return document.withAll(document.items().stream()
                .flatMap(item -> Stream.of(drawnOn(document, item))
                        .filter(copies::contains)
                        .map(document::placing)
                        .map(placing ->
                                carried(item, placing.like(), placing.motion().inverse())))
                .toList());
    }

    /** Gives a copy a drawing of its own, which can then be changed apart. */
    public static Document detach(Document document, String id) {
        Part.Copy placing = document.placing(id);
        Part drawn = document.get(Part.class, placing.like());
        Part part = document.get(Part.class, id);
        return Copying.into(
                document.with(drawn.withId(id).withName(part.label()).drawn(part.colour(), part.hatch())),
                Copying.extract(document, List.of(drawn.ref())),
                Map.of(drawn.id(), id),
                placing.motion());
    }

    /** Before parts are erased, a copy that stays takes over each one's drawing. */
    static Document handedOver(Document document, Set<Ref> going) {
        Map<String, Part.Copy> placings = new LinkedHashMap<>();
        document.parts().stream()
                .filter(part -> part.copy() != null && !going.contains(part.ref()))
                .forEach(part -> placings.put(part.id(), document.placing(part.id())));
        Document rest = document;
        Map<String, String> heirs = new HashMap<>();
        for (Map.Entry<String, Part.Copy> entry : placings.entrySet()) {
            Part part = document.get(Part.class, entry.getKey());
            Part.Copy placing = entry.getValue();
            Part drawn = document.get(Part.class, placing.like());
            if (!going.contains(drawn.ref())) {
                rest = part.needs().stream().anyMatch(going::contains) ? rest.with(part.copying(placing)) : rest;
            } else if (heirs.putIfAbsent(drawn.id(), part.id()) == null) {
                rest = rest.with(drawn.withId(part.id()).withName(part.label()).drawn(part.colour(), part.hatch()))
                        .withAll(document.items().stream()
                                .filter(item -> drawnOn(document, item).equals(drawn.id()))
                                .map(item -> carried(item, part.id(), placing.motion()))
                                .toList());
            } else {
                String heir = requireNonNull(heirs.get(drawn.id()));
                rest = rest.with(part.copying(Part.Copy.of(
                        heir, document.placing(heir).motion().inverse().then(placing.motion()))));
            }
        }
        return rest;
    }

    /** The part on whose drawing an item stands; empty for anything else. */
    private static String drawnOn(Document document, Item item) {
        return item instanceof Entity entity
                ? entity.part()
                : item instanceof Dimension dimension
                        ? dimension.part()
                        : item instanceof Frame frame
                                ? document.partOf(frame.attachment())
                                : item instanceof Datum datum ? document.partOf(datum.attachment()) : "";
    }

    private static Item carried(Item item, String part, Motion motion) {
        return Moving.carried(item, motion).remapped(new Remap() {
            @Override
            public String part(String id) {
                return part;
            }
        });
    }
}
