package org.tolchain.drawing.edit;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.plane.Motion;

/** Copies items out of a document and into one. */
public final class Copying {
    private Copying() {}

    /** The selection as a document of its own. A part brings its geometry and everything written on it. */
    public static Document extract(Document document, Collection<Ref> selection) {
        Predicate<String> wholePart = part -> selection.contains(new Ref(Part.class, part));
        Set<String> parts = new HashSet<>();
        Document clip = Document.empty(document.unit())
                .withAll(Moving.entities(document, selection))
                .withAll(document.dimensions().stream()
                        .filter(dimension -> selection.contains(dimension.ref()) || wholePart.test(dimension.part()))
                        .toList());
        for (Frame frame : document.frames()) {
            Attachment seat = frame.attachment();
            boolean withItsSize = clip.find(Dimension.class, seat.feature()).isPresent();
            if (withItsSize
                    || selection.contains(frame.ref())
                    || (seat.on() != null && wholePart.test(seat.on().part()))) {
                clip = clip.with(
                        withItsSize || seat.feature() == null
                                ? frame
                                : frame.with(Attachment.LOOSE.withSymbol(seat.at())));
                if (seat.on() != null) {
                    parts.add(seat.on().part());
                }
            }
        }
        clip.entities().forEach(entity -> parts.add(entity.part()));
        clip.dimensions().forEach(dimension -> parts.add(dimension.part()));
        return clip.withAll(document.parts().stream()
                .filter(part -> parts.contains(part.id()))
                .toList());
    }

    /** Adds a clip under new ids. A part copied whole becomes a new part; single entities join the part they came from. */
    public static Document paste(Document document, Document foreign, Motion motion) {
        Document clip = Converting.to(foreign.with(foreign.header().withGeneralTolerance(null)), document.unit());
        Document pasted = document;
        Map<String, String> parts = new HashMap<>();
        Map<String, String> dimensions = new HashMap<>();
        for (Part part : clip.parts()) {
            long known = document.entities().stream()
                    .filter(entity -> entity.part().equals(part.id()))
                    .count();
            boolean same = document.find(Part.class, part.id()).equals(Optional.of(part));
            if (!same
                    || (known > 0
                            && known
                                    == clip.entities().stream()
                                            .filter(entity -> entity.part().equals(part.id()))
                                            .count())) {
                String id = document.find(part.ref()).isEmpty()
                                && pasted.find(part.ref()).isEmpty()
                        ? part.id()
                        : pasted.freshId(Part.class, "P");
                parts.put(part.id(), id);
                pasted = pasted.with(new Part(
                        id,
                        same ? part.label() + " (copy)" : part.label(),
                        part.material(),
                        part.colour(),
                        part.hatch(),
                        part.expansion()));
            }
        }
        for (Entity entity : clip.entities()) {
            pasted = pasted.with(entity.withId(pasted.freshId(Entity.class, "g"))
                    .inPart(parts.getOrDefault(entity.part(), entity.part()))
                    .with(entity.geometry().moved(motion)));
        }
        for (Dimension dimension : clip.dimensions()) {
            String id = pasted.freshId(Dimension.class, "D");
            dimensions.put(dimension.id(), id);
            pasted = pasted.with(dimension
                    .withId(id)
                    .inPart(parts.getOrDefault(dimension.part(), dimension.part()))
                    .placed(
                            dimension.placement() == null
                                    ? null
                                    : dimension.placement().moved(motion)));
        }
        for (Frame frame : clip.frames()) {
            Attachment seat = frame.attachment().mapped(motion::of);
            PartPoint on = seat.on();
            pasted = pasted.with(frame.withId(pasted.freshId(Frame.class, "F"))
                    .with(new Attachment(
                            seat.feature() == null ? null : dimensions.get(seat.feature()),
                            on == null ? null : new PartPoint(parts.getOrDefault(on.part(), on.part()), on.at()),
                            seat.at())));
        }
        return pasted;
    }
}
