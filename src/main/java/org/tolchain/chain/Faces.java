package org.tolchain.chain;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Decimals;
import org.tolchain.size.Size;

/** The faces of a drawing along one direction. */
public final class Faces {
    private final Sheet sheet;
    private final Point direction;
    private final List<Face> all = new ArrayList<>();
    private final Map<String, NavigableMap<Double, Face>> byPart = new HashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final BoxIndex<Shown> index;

    /** Marks on hidden layers make faces like any other, but nobody means them by a click. */
    private final Set<Face.Mark> hidden = new HashSet<>();

    /** A dimension that joins two spots directly. */
    record Span(Dimension dimension, PartPoint from, PartPoint to) {}

    private record Shown(Face face, Face.Mark mark) {}

    Faces(Sheet sheet, double degrees) {
        this.sheet = sheet;
        direction = Point.polar(1, degrees);
        Map<String, List<Face.Mark>> marks = new LinkedHashMap<>();
        BiConsumer<String, Face.Mark> add = (part, mark) ->
                marks.computeIfAbsent(part, key -> new ArrayList<>()).add(mark);
        List<Face.Mark> sharedAxes = new ArrayList<>();
        for (Entity entity : sheet.entities()) {
            boolean shared = entity.lineType() == Entity.LineType.CENTER
                    && entity.part().isEmpty()
                    && sheet.document().count(Part.class) > 0;
            boolean visible = sheet.document().layer(entity.layer()).visible();
            marksOf(entity, mark -> {
                if (shared) {
                    sharedAxes.add(mark);
                } else {
                    add.accept(entity.part(), mark);
                }
                if (!visible) {
                    hidden.add(mark);
                }
            });
        }
        sheet.document().dimensions().stream()
                .filter(dimension -> dimension.size().binds())
                .forEach(this::read);
        spans.forEach(span -> Stream.of(span.from(), span.to())
                .forEach(end -> add.accept(end.part(), Face.Mark.at(Face.Kind.POINT, end.at()))));
        for (Feature feature : features) {
            add.accept(feature.part(), Face.Mark.at(Face.Kind.AXIS, feature.centre()));
            Stream.of(-1, 1)
                    .forEach(sign -> add.accept(feature.part(), Face.Mark.at(Face.Kind.POINT, feature.side(sign))));
            // A centre line that belongs to no part shows the axis of every part on it.
            sharedAxes.stream()
                    .filter(axis -> same(position(axis), feature.centre().dot(direction)))
                    .forEach(axis -> add.accept(feature.part(), axis));
        }
        addCorners(marks);
        marks.forEach(this::gather);
        index = new BoxIndex<>(
                all.stream()
                        .flatMap(face -> face.marks().stream()
                                .filter(mark -> !hidden.contains(mark))
                                .map(mark -> new Shown(face, mark)))
                        .toList(),
                shown -> shown.mark().span().box());
    }

    private void marksOf(Entity entity, Consumer<Face.Mark> add) {
        boolean centreLine = entity.lineType() == Entity.LineType.CENTER;
        if (entity.geometry() instanceof Geometry.Dot dot) {
            add.accept(Face.Mark.at(Face.Kind.POINT, dot.at()));
        }
        for (Curve curve : entity.geometry().curves()) {
            if (curve instanceof Curve.Segment segment
                    && same(segment.from().dot(direction), segment.to().dot(direction))
                    && segment.box().diagonal() > 4 * sheet.tolerance()) {
                add.accept(new Face.Mark(centreLine ? Face.Kind.AXIS : Face.Kind.FLAT, segment));
            } else if (curve instanceof Curve.Arc arc && !centreLine) {
                Stream.of(-1, 1)
                        .map(sign -> arc.centre().plus(direction.times(sign * arc.radius())))
                        .filter(arc::covers)
                        .forEach(crest -> add.accept(Face.Mark.at(Face.Kind.ROUND, crest)));
                if (Math.abs(arc.sweep()) >= 179) {
                    add.accept(Face.Mark.at(Face.Kind.AXIS, arc.centre()));
                }
            }
        }
    }

    /** A dimension may start anywhere along its extension line, so a corner in line with it shows the same face. */
    private void addCorners(Map<String, List<Face.Mark>> marks) {
        Map<String, NavigableSet<Double>> ends = new HashMap<>();
        marks.forEach((part, own) -> ends.put(
                part,
                own.stream()
                        .filter(mark -> mark.kind() == Face.Kind.POINT)
                        .map(this::position)
                        .collect(Collectors.toCollection(TreeSet::new))));
        for (Entity entity : sheet.entities()) {
            NavigableSet<Double> positions = ends.getOrDefault(entity.part(), Collections.emptyNavigableSet());
            for (Point corner : entity.geometry() instanceof Geometry.Round
                    ? List.<Point>of()
                    : entity.geometry().grips()) {
                Double end = positions.ceiling(corner.dot(direction) - sheet.tolerance());
                if (end != null && same(end, corner.dot(direction))) {
                    requireNonNull(marks.get(entity.part()))
                            .add(Face.Mark.at(
                                    Face.Kind.POINT, corner.plus(direction.times(end - corner.dot(direction)))));
                }
            }
        }
    }

    private void read(Dimension dimension) {
        Placement placement = dimension.placement();
        if (placement == null || placement.vertex() != null || dimension.size().measure() == Size.Measure.ANGLE) {
            return;
        }
        List<String> parts = sheet.partsOf(dimension);
        List<Feature> own =
                parts.get(0).equals(parts.get(1)) ? Feature.of(dimension, parts.get(0), direction, sheet) : List.of();
        features.addAll(own);
        if (placement.style() == Placement.Style.RADIUS) {
            double radius = placement.from().distance(placement.to());
            Stream.of(-1, 1)
                    .map(sign -> placement.from().plus(direction.times(sign * radius)))
                    .filter(crest -> sheet.arcs(parts.get(1)).stream()
                            .anyMatch(arc -> arc.centre().distance(placement.from()) <= sheet.tolerance()
                                    && arc.distance(crest) <= sheet.tolerance()))
                    .forEach(crest -> spans.add(new Span(
                            dimension,
                            new PartPoint(parts.get(1), placement.from()),
                            new PartPoint(parts.get(1), crest))));
        } else if (own.isEmpty() && sheet.runsAlong(placement, direction)) {
            spans.add(new Span(
                    dimension,
                    new PartPoint(parts.get(0), placement.from()),
                    new PartPoint(parts.get(1), placement.to())));
        }
    }

    private void gather(String part, List<Face.Mark> marks) {
        List<Face.Mark> sorted = marks.stream()
                .distinct()
                .sorted(comparingDouble(this::position))
                .toList();
        int first = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            if (i == sorted.size() || !same(position(sorted.get(i)), position(sorted.get(first)))) {
                Face face = new Face(all.size(), part, position(sorted.get(first)), sorted.subList(first, i));
                all.add(face);
                byPart.computeIfAbsent(part, key -> new TreeMap<>()).put(face.position(), face);
                first = i;
            }
        }
    }

    private double position(Face.Mark mark) {
        return mark.span().at(0.5).dot(direction);
    }

    boolean same(double a, double b) {
        return Math.abs(a - b) <= sheet.tolerance();
    }

    public Point direction() {
        return direction;
    }

    Sheet sheet() {
        return sheet;
    }

    List<Face> all() {
        return all;
    }

    List<Feature> features() {
        return features;
    }

    List<Span> spans() {
        return spans;
    }

    /** The face at a spot's position. */
    Optional<Face> at(PartPoint spot) {
        NavigableMap<Double, Face> faces = byPart.getOrDefault(spot.part(), Collections.emptyNavigableMap());
        double position = spot.at().dot(direction);
        return Stream.of(faces.floorEntry(position + 1e-3 * sheet.tolerance()), faces.ceilingEntry(position))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .filter(face -> same(face.position(), position))
                .findFirst();
    }

    Face axis(Feature feature) {
        return side(feature, 0);
    }

    Face side(Feature feature, int sign) {
        return at(new PartPoint(feature.part(), feature.side(sign))).orElseThrow();
    }

    /** The face that a typed point means: one at that position if there is one, else the nearest. An empty part is any. */
    public Optional<Face> nearest(PartPoint spot) {
        return all.stream()
                .filter(face -> spot.part().isEmpty()
                        ? !hidden.containsAll(face.marks())
                        : face.part().equals(spot.part()))
                .min(Comparator.<Face, Boolean>comparing(
                                face -> !same(face.position(), spot.at().dot(direction)))
                        .thenComparingDouble(face -> face.distance(spot.at())));
    }

    /** The face under the pointer. Of two that look like one, it is the one with a dimension, then the one whose material the pointer is in. */
    public Optional<Face> under(Point pointer, double reach) {
        return index.within(Box.around(pointer, reach)).stream()
                .filter(shown -> shown.mark().span().distance(pointer) <= reach)
                .min(comparingDouble(shown -> shown.mark().span().distance(pointer)
                        - (shown.face().isDimensioned() ? reach / 8 : 0)
                        - (!shown.face().part().isEmpty()
                                        && sheet.section(shown.face().part()).contains(pointer)
                                ? 2 * sheet.tolerance()
                                : 0)))
                .map(Shown::face);
    }

    /** "the face of Housing at x = 60.2". */
    public String describe(Face face) {
        String axis = direction.equals(new Point(1, 0)) ? "x = " : direction.equals(new Point(0, 1)) ? "y = " : "";
        boolean isAxis = face.marks().stream().noneMatch(Face.Mark::isMaterial)
                && face.marks().stream().anyMatch(mark -> mark.kind() == Face.Kind.AXIS);
        return (isAxis ? "the axis " : "the face ")
                + (face.part().isEmpty() ? "" : "of " + sheet.document().partName(face.part()) + " ") + "at "
                + (axis.isEmpty() ? "(" + face.middle() + ")" : axis + Decimals.upTo(face.position(), 4));
    }
}
