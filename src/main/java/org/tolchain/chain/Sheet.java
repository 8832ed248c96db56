package org.tolchain.chain;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Section;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Unit;

/** What the chain finder needs to know of a document's geometry, whatever the direction. */
final class Sheet {
    private final Document document;
    private final BoxIndex<Entity> entities;
    private final double size;
    private final double tolerance;
    private final Set<String> centred = new HashSet<>();
    private final Map<String, Section> sections = new ConcurrentHashMap<>();
    private final Map<String, List<Curve.Arc>> arcs = new ConcurrentHashMap<>();

    private @Nullable SheetViews views;

    Sheet(Document document) {
        this.document = document;
        entities = new BoxIndex<>(
                document.entities().stream()
                        .filter(entity ->
                                !entity.geometry().curves().isEmpty() || entity.geometry() instanceof Geometry.Dot)
                        .toList(),
                entity -> entity.geometry().box());
        size = document.dimensions().stream()
                .map(Dimension::placement)
                .filter(Objects::nonNull)
                .map(p -> Box.of(p.from(), p.to()))
                .reduce(entities.box(), Box::union)
                .diagonal();
        // A small share of the drawing, but never so much that a real clearance reads as contact.
        tolerance = Math.max(1e-7 * size, Math.min(1e-5 * size, Unit.MM.to(document.unit(), 0.002)));
        document.frames().stream()
                .filter(frame -> frame.characteristic().kind() == Characteristic.Kind.LOCATION)
                .forEach(frame -> centred.add(String.valueOf(frame.attachment().feature())));
        document.all(Datum.class)
                .forEach(datum -> centred.add(String.valueOf(datum.attachment().feature())));
    }

    Document document() {
        return document;
    }

    List<Entity> entities() {
        return entities.all();
    }

    double size() {
        return size;
    }

    /** Positions closer than this are the same. */
    double tolerance() {
        return tolerance;
    }

    /** True for a width whose centre plane is located or is a datum. */
    boolean isCentred(Dimension dimension) {
        return centred.contains(dimension.id());
    }

    boolean runsAlong(Placement placement, Point direction) {
        double drift = Math.abs(placement.axis().cross(direction));
        return drift < 1e-3 && drift * placement.measured() / placement.scale() <= Math.max(4 * tolerance, 1e-4 * size);
    }

    synchronized SheetViews views() {
        if (views == null) {
            views = new SheetViews(this);
        }
        return views;
    }

    Section section(String part) {
        return sections.computeIfAbsent(part, id -> Section.of(document, id));
    }

    List<Curve.Arc> arcs(String part) {
        return arcs.computeIfAbsent(
                part,
                id -> entities().stream()
                        .filter(entity -> entity.part().equals(id))
                        .flatMap(entity -> entity.edges().stream())
                        .filter(Curve.Arc.class::isInstance)
                        .map(Curve.Arc.class::cast)
                        .toList());
    }

    /** The parts at the two ends of a dimension. One with no part of its own takes them from the geometry it touches. */
    List<String> partsOf(Dimension dimension) {
        Placement placement = requireNonNull(dimension.placement());
        if (!dimension.part().isEmpty() || document.count(Part.class) == 0) {
            return List.of(dimension.part(), dimension.part());
        }
        List<String> first = partsAt(placement.from());
        List<String> second = partsAt(placement.to());
        List<String> both = first.stream().filter(second::contains).toList();
        if (both.size() == 1) {
            return List.of(both.get(0), both.get(0));
        }
        return List.of(first.size() == 1 ? first.get(0) : "", second.size() == 1 ? second.get(0) : "");
    }

    /** The part that a pick means: the only one, if it names none and nothing is drawn outside that part. */
    String partOf(PartPoint spot) {
        List<String> there = spot.part().isEmpty() ? partsAt(spot.at()) : List.of();
        return there.isEmpty() ? spot.part() : there.get(0);
    }

    private List<String> partsAt(Point point) {
        return entities.within(Box.around(point, tolerance)).stream()
                .filter(entity -> entity.edges().stream()
                        .anyMatch(edge -> edge.distance(point) <= tolerance
                                || (edge instanceof Curve.Arc arc
                                        && arc.centre().distance(point) <= tolerance)))
                .map(Entity::part)
                .distinct()
                .toList();
    }

    /** 1 if a face looks along the direction, −1 if against it, 0 if its outline is not closed. */
    int outward(String part, Face.Mark mark, Point direction) {
        double depth = mark.kind() == Face.Kind.ROUND ? Math.max(20 * tolerance, 1e-3 * size) : 20 * tolerance;
        return section(part).outward(mark.span().at(0.5), direction.times(depth));
    }
}
