package org.tolchain.assembly;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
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
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.Section;
import org.tolchain.drawing.edit.Snaps;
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
    /** A dimension from one part to another. */
    private record Across(Callout callout, String fromPart, String toPart) {}

    private final Document document;
    private final Precision precision;
    private final Map<String, PlacedPart> parts = new LinkedHashMap<>();
    private final List<Across> across = new ArrayList<>();
    private final List<Frame> looseFrames = new ArrayList<>();
    private final Map<Point, List<Touch>> touches = new ConcurrentHashMap<>();
    private @Nullable BoxIndex<Entity> index;

    private Assembly(Document document, Map<String, PlacedPart> earlier) {
        this.document = document;
        precision = document.precision();
        boolean parted = document.count(Part.class) > 0;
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
                .flatMap(this::placed)
                .forEach(callout -> {
                    callouts.computeIfAbsent(callout.part(), part -> new ArrayList<>())
                            .add(callout);
                    partOfSize.putIfAbsent(callout.id().source(), callout.part());
                });
        Function<Attachment, Optional<String>> partOf = attachment -> attachment.on() == null
                ? Optional.ofNullable(attachment.feature()).map(partOfSize::get)
                : Optional.of(partAt(attachment.on()));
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
                    centreLines,
                    hidden,
                    precision);
            PlacedPart known = earlier.get(id);
            parts.put(id, known != null && known.drawing().equals(drawing) ? known : new PlacedPart(drawing));
        }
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

    /** A dimension with no part of its own takes it from the geometry that it touches. A fit goes to its hole and its pin. */
    private Stream<Callout> placed(Callout callout) {
        if (document.count(Part.class) == 0 || (!callout.part().isEmpty() && callout.kind() != Callout.Kind.FIT)) {
            return Stream.of(callout);
        }
        Placement placement = callout.placement();
        List<String> first = partsAt(placement.from());
        List<String> second = partsAt(placement.to());
        List<String> both = first.stream().filter(second::contains).toList();
        List<Callout> halves = callout.kind() == Callout.Kind.FIT ? halves(callout) : List.of();
        if (!halves.isEmpty()) {
            return halves.stream();
        }
        if (!callout.part().isEmpty() || both.size() == 1) {
            return Stream.of(
                    callout.part().isEmpty()
                            ? callout.in(document.placing(both.get(0)).like().equals(both.get(0)) ? both.get(0) : "")
                            : callout);
        }
        if (first.size() == 1 && second.size() == 1) {
            across.add(new Across(callout, first.get(0), second.get(0)));
            return Stream.empty();
        }
        return Stream.of(callout);
    }

    /** The pin has material just inside the called-out line, and the hole just outside it. Empty unless there is one of each. */
    private List<Callout> halves(Callout fit) {
        Placement placement = fit.placement();
        Point out = placement
                .axis()
                .times(Math.copySign(
                        0.01 * fit.drawn(),
                        placement.to().minus(placement.from()).dot(placement.axis())));
        Point rim = placement.to();
        Map<Dimension.Side, String> parts = new EnumMap<>(Dimension.Side.class);
        document.placedEntities().stream()
                .filter(entity -> !entity.part().isEmpty())
                .flatMap(entity -> entity.edges().stream()
                        .filter(edge -> edge instanceof Curve.Arc
                                ? precision.isOn(rim, edge)
                                : precision.same(edge.start().dot(out.unit()), rim.dot(out.unit()))
                                        && precision.same(edge.end().dot(out.unit()), rim.dot(out.unit())))
                        .map(edge -> Map.entry(entity.part(), edge)))
                .sorted(comparingDouble(edge -> edge.getValue().distance(rim)))
                .forEach(edge -> {
                    int outward = Section.of(document, edge.getKey())
                            .outward(
                                    edge.getValue() instanceof Curve.Arc
                                            ? rim
                                            : edge.getValue().at(0.5),
                                    out);
                    if (outward != 0) {
                        parts.putIfAbsent(
                                outward > 0 ? Dimension.Side.EXTERNAL : Dimension.Side.INTERNAL, edge.getKey());
                    }
                });
        return Set.copyOf(parts.values()).size() < 2
                ? List.of()
                : parts.entrySet().stream()
                        .map(half -> {
                            Part.Copy placing = document.placing(half.getValue());
                            return fit.onCopy(placing.like(), placing.motion().inverse())
                                    .half(placing.like(), half.getKey());
                        })
                        .toList();
    }

    /** The part that a point is on, if it names none. */
    private String partAt(PartPoint on) {
        return on.part().isEmpty() && document.count(Part.class) > 0
                ? partsAt(on.at()).stream().findFirst().orElse("")
                : on.part();
    }

    private List<String> partsAt(Point point) {
        if (index == null) {
            index = new BoxIndex<>(document.placedEntities(), Snaps::reach);
        }
        return index.within(Box.around(point, precision.tolerance())).stream()
                .filter(entity -> entity.edges().stream().anyMatch(edge -> precision.isOn(point, edge)))
                .map(Entity::part)
                .distinct()
                .toList();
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

    /** The dimensions from one part to another that run along a direction. */
    public List<Span> spansAcross(Point direction) {
        return across.stream()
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

    /** The frames that are attached to nothing. */
    public List<Frame> looseFrames() {
        return Collections.unmodifiableList(looseFrames);
    }

    public List<Touch> touches(Point direction) {
        return touches.computeIfAbsent(
                direction, key -> new ContactFinder(this, key).find(document.all(Contact.class)));
    }
}
