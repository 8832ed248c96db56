package org.tolchain.assembly;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;

/**
 * A document's parts as they are placed. It holds no tolerance, so it outlasts the edit of one, and after any other
 * edit only the parts that changed are read anew. Safe to share between threads.
 */
public final class Assembly {

    private final Document document;
    private final Precision precision;
    private final Map<String, PlacedPart> parts = new LinkedHashMap<>();
    private final Ownership ownership;
    private final boolean overlaid;
    private final List<Frame> looseFrames = new ArrayList<>();
    private final Map<Point, List<Touch>> touches = new ConcurrentHashMap<>();

    private Assembly(Document document, Map<String, PlacedPart> earlier) {
        this.document = document;
        precision = document.precision();
        boolean parted = document.count(Part.class) > 0;
        overlaid = parted
                && document.entities().stream()
                        .anyMatch(entity -> entity.layer().equals(Layer.FOUND));
        ownership = new Ownership(document);
        Map<String, List<Entity>> entities = new HashMap<>();
        List<Curve> centreLines = new ArrayList<>();
        for (Entity entity : document.placedEntities()) {
            if (parted && entity.part().isEmpty() && entity.lineType() == Entity.LineType.CENTER) {
                centreLines.addAll(entity.geometry().curves());
            } else {
                entities.computeIfAbsent(entity.part(), part -> new ArrayList<>())
                        .add(entity);
            }
        }
        Map<String, List<Callout>> callouts = new HashMap<>();
        Map<String, String> partOfSize = new HashMap<>();
        document.dimensions().stream()
                .flatMap(dimension -> Callout.of(dimension).stream())
                .flatMap(ownership::placed)
                .forEach(callout -> {
                    callouts.computeIfAbsent(callout.part(), part -> new ArrayList<>())
                            .add(callout);
                    partOfSize.putIfAbsent(callout.id().source(), callout.part());
                });
        Function<Attachment, Optional<String>> partOf = attachment -> attachment.on() == null
                ? Optional.ofNullable(attachment.feature()).map(partOfSize::get)
                : Optional.of(ownership.partAt(attachment.on()));
        Map<Optional<String>, List<Frame>> frames =
                document.frames().stream().collect(groupingBy(frame -> partOf.apply(frame.attachment())));
        Map<Optional<String>, List<Datum>> datums =
                document.all(Datum.class).stream().collect(groupingBy(datum -> partOf.apply(datum.attachment())));
        frames.getOrDefault(Optional.empty(), List.of()).stream()
                .filter(frame -> frame.attachment().isLoose())
                .forEach(looseFrames::add);
        Set<String> hidden = document.all(Layer.class).stream()
                .filter(layer -> !layer.visible())
                .map(Layer::id)
                .collect(toSet());
        BoxIndex<Curve> axes = new BoxIndex<>(centreLines, Curve::box);
        for (String id : Stream.concat(Stream.of(""), document.parts().stream().map(Part::id))
                .toList()) {
            Part.Copy placing = document.placing(id);
            boolean copy = !placing.like().equals(id);
            Motion motion = copy ? placing.motion() : Motion.NONE;
            PlacedPart.Drawing drawing = new PlacedPart.Drawing(
                    id,
                    copy ? id : "",
                    entities.getOrDefault(id, List.of()),
                    moved(callouts.get(placing.like()), copy, callout -> callout.onCopy(id, motion)),
                    moved(
                            datums.get(Optional.of(placing.like())),
                            copy,
                            datum -> datum.with(datum.attachment().moved(motion))),
                    moved(
                            frames.get(Optional.of(placing.like())),
                            copy,
                            frame -> frame.with(frame.attachment().moved(motion))),
                    near(axes, entities.getOrDefault(id, List.of()), id.isEmpty()),
                    hidden,
                    precision,
                    overlaid && id.isEmpty());
            PlacedPart known = earlier.get(id);
            parts.put(id, known != null && known.drawing().equals(drawing) ? known : new PlacedPart(drawing));
        }
    }

    /** In a drawing whose parts were found, a centre line counts only for the parts that it comes near. */
    private List<Curve> near(BoxIndex<Curve> axes, List<Entity> entities, boolean all) {
        Box box = !overlaid || all
                ? Box.EMPTY
                : entities.stream().map(entity -> entity.geometry().box()).reduce(Box.EMPTY, Box::union);
        return box.isEmpty() ? axes.all() : axes.within(box.grown(box.diagonal()));
    }

    private static <T> List<T> moved(@Nullable List<T> items, boolean copy, UnaryOperator<T> move) {
        return items == null ? List.of() : copy ? items.stream().map(move).toList() : items;
    }

    public static Assembly of(Document document) {
        return new Assembly(document, Map.of());
    }

    /** The assembly of an edited document. */
    public Assembly next(Document edited) {
        return new Assembly(edited, parts);
    }

    /** True if the two documents differ in nothing that an assembly holds, such as in a tolerance or a stack. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isSameFor(Document before, Document after) {
        if (before.unit() != after.unit()
                || before.count(Dimension.class) != after.count(Dimension.class)
                || !Stream.of(Entity.class, Part.class, Layer.class, Datum.class, Frame.class, Contact.class)
                        .allMatch(kind -> after.shares(kind, before))) {
            return false;
        }
        if (after.shares(Dimension.class, before)) {
            return true;
        }
        List<Dimension> was = before.dimensions();
        List<Dimension> now = after.dimensions();
        return IntStream.range(0, was.size())
                .allMatch(
                        i -> was.get(i) == now.get(i) || Callout.of(was.get(i)).equals(Callout.of(now.get(i))));
    }

    public Precision precision() {
        return precision;
    }

    /** The first is the one with no id, which holds all that belongs to no part. */
    public Collection<PlacedPart> parts() {
        return Collections.unmodifiableCollection(parts.values());
    }

    public PlacedPart part(String id) {
        return requireNonNull(parts.get(id));
    }

    /** The dimensions from one part to another. */
    public List<Callout> across() {
        return ownership.across.stream().map(Ownership.Across::callout).toList();
    }

    /** The dimensions from one part to another that run along a direction. */
    public List<Span> spansAcross(Point direction) {
        return ownership.across.stream()
                .filter(each -> each.callout().runsAlong(direction, precision))
                .flatMap(each -> {
                    Placement placement = each.callout().placement();
                    return end(each.fromPart(), placement.from(), direction)
                            .flatMap(from -> end(each.toPart(), placement.to(), direction)
                                    .map(to -> new Span(
                                            each.callout(), from, to, placement.from(), placement.to(), false)))
                            .stream();
                })
                .toList();
    }

    private Optional<Site> end(String part, Point end, Point direction) {
        return part(part).along(direction).sites().stream()
                .filter(site -> precision.same(site.position(), end.dot(direction)))
                .min(comparingDouble(site -> site.distance(end)));
    }

    /** True if the parts lie over a drawing's own lines, which then touch nothing. */
    public boolean isOverlaid() {
        return overlaid;
    }

    /** The dimensions that could be on more parts than one, and so are on none; each with those parts. */
    public Map<Callout, List<String>> undecided() {
        return Collections.unmodifiableMap(ownership.undecided);
    }

    /** The frames that are attached to nothing. */
    public List<Frame> looseFrames() {
        return Collections.unmodifiableList(looseFrames);
    }

    public List<Touch> touches(Point direction) {
        return touches.computeIfAbsent(
                direction, key -> new ContactFinder(this, key).find(document.all(Contact.class)));
    }
}
